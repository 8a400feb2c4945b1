package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import io.moraine.formats.ReadOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What the user typed, by option. An option that the command does not have is simply absent. */
record Arguments(CommandLine.ParseResult parsed) {
    boolean has(Option<?> option) {
        return parsed.hasMatchedOption("--" + option.name());
    }

    boolean hasAny(Option<?>... options) {
        return Stream.of(options).anyMatch(this::has);
    }

    boolean accepts(Option<?> option) {
        return parsed.commandSpec().findOption("--" + option.name()) != null;
    }

    List<String> all(Option<?> option) {
        if (!has(option)) {
            return List.of();
        }
        CommandLine.Model.OptionSpec matched = parsed.matchedOption("--" + option.name());
        return matched.typeInfo().isBoolean()
                ? List.of(String.valueOf((Object) matched.getValue()))
                : matched.originalStringValues();
    }

    Optional<String> text(Option<?> option) {
        return all(option).stream().findFirst();
    }

    Optional<Path> path(Option<?> option) {
        return text(option).map(Arguments::toPath);
    }

    Path layer() {
        return toPath(parsed.matchedPositional(0).originalStringValues().get(0));
    }

    static Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "'" + text + "' cannot be a file name here: " + e.getReason()
                            + ". If it has non-ASCII letters, use a UTF-8 locale.",
                    e);
        }
    }

    <T> Optional<T> find(Option<T> option) {
        return text(option).map(option::parse);
    }

    /** How to read any table. */
    ReadOptions tableOptions() {
        ReadOptions plain = ReadOptions.defaults();
        return find(CommandLineOptions.DECIMAL)
                .map(mark -> plain.decimalMark(mark == CommandLineOptions.DecimalMark.COMMA ? ',' : '.'))
                .orElse(plain);
    }

    /** How to read a further file. The encoding is tried on it too, unless it is plainly Unicode. */
    ReadOptions sideOptions() {
        return text(CommandLineOptions.ENCODING).map(tableOptions()::encoding).orElseGet(this::tableOptions);
    }

    /** With the separator and the header row. */
    ReadOptions withLayout(ReadOptions plain) {
        ReadOptions started = find(CommandLineOptions.HEADER_ROW)
                .map(Long::intValue)
                .map(plain::headerRow)
                .orElse(plain);
        ReadOptions options = find(CommandLineOptions.HEADER_ROWS)
                .map(Long::intValue)
                .map(started::headerRows)
                .orElse(started);
        return text(CommandLineOptions.SEPARATOR)
                .map(text -> options.separator(
                        switch (text) {
                            case "tab", "\\t" -> '\t';
                            case "space" -> ' ';
                            case "comma" -> ',';
                            case "semicolon" -> ';';
                            default -> {
                                if (text.length() != 1) {
                                    throw new InputException("--separator takes one character, or tab or space.");
                                }
                                yield text.charAt(0);
                            }
                        }))
                .orElse(options);
    }

    /** How to read the layer. */
    ReadOptions layerOptions(Progress progress) {
        ReadOptions options = (has(CommandLineOptions.JOIN) || has(CommonOptions.TABLE)
                        ? sideOptions()
                        : withLayout(sideOptions()))
                .progress(progress);
        options = text(CommandLineOptions.LAYER).map(options::layer).orElse(options);
        options = text(CommandLineOptions.CRS).map(options::crs).orElse(options);
        List<String> columns = coordinates();
        if (columns.size() == 1) {
            return options.wkt(columns.get(0));
        }
        return columns.isEmpty() ? options : options.withoutCoordinates();
    }

    /** None, a column of well-known text, or those of x and y. */
    List<String> coordinates() {
        List<String> columns = text(CommandLineOptions.COORDINATES).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .toList();
        if (columns.size() > 2) {
            throw new InputException("--coordinates takes two column names, as in --coordinates LON,LAT.");
        }
        return columns;
    }

    /** The command as it could be typed into a POSIX shell. */
    String command() {
        return "moraine "
                + parsed.originalArgs().stream()
                        .map(word -> word.matches("[\\w./:,=+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "));
    }
}
