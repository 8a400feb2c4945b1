package io.moraine.formats.internal.stata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.internal.TimeType;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes columns of a Stata file. A variable with value labels, or of months or quarters, gives two: its codes, and
 * NAME_label.
 */
final class StataReader {
    /** Dates or times as ISO text. */
    private record TimeColumn(@Override String name, IntToDoubleFunction values, boolean days) implements Column {
        @Override
        public Class<?> type() {
            return String.class;
        }

        @Override
        public boolean mayHoldTimes() {
            return true;
        }

        @Override
        public @Nullable Object get(int row) {
            double milliseconds = values.applyAsDouble(row) * (days ? 86_400_000 : 1);
            return Double.isNaN(milliseconds)
                    ? null
                    : TimeType.spell(StataType.EPOCH.plus((long) milliseconds, ChronoUnit.MILLIS), !days);
        }
    }

    private record Details(@Override Charset charset, @Override List<String> omitted) implements Layer.Details {}

    private StataReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        StataFile dta;
        try {
            dta = new StataFile(Encodings.bytes(file));
            if (!dta.isSupported()) {
                throw new InputException(
                        file
                                + " is not a Stata file of releases 113 to 119, which Stata 8 and later write. Save it again with saveold, or export it as CSV.");
            }
            dta.parse();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException | ArithmeticException e) {
            throw new InputException("Cannot read " + file + ": it is truncated or damaged, or not a Stata file.", e);
        }
        List<String> warnings = new ArrayList<>();
        Charset charset = charset(dta, file, settings, warnings);
        UnaryOperator<String> decode = raw -> new String(raw.getBytes(ISO_8859_1), charset);
        var names = new UniqueNames();
        List<Column> columns = new ArrayList<>();
        for (StataFile.Variable variable : dta.variables) {
            Column column = column(dta, variable, decode.apply(variable.name()), decode);
            String unique = names.claim(column.name());
            columns.add(
                    unique.equals(column.name())
                            ? column
                            : column.view(unique, IntStream.range(0, dta.rows).toArray()));
        }
        for (StataFile.Variable variable : dta.variables) {
            IntFunction<@Nullable String> labels = labels(dta, variable, decode);
            if (labels != null && variable.type() >= StataType.FIRST_CODE) {
                columns.add(new Column.Computed(
                        names.claim(decode.apply(variable.name()) + "_label"), String.class, row -> {
                            double code = dta.number(variable, row);
                            return code == (int) code ? labels.apply((int) code) : null;
                        }));
            }
        }
        var details = new Details(charset, dta.described || !dta.labels.isEmpty() ? List.of("its labels") : List.of());
        return new Layer(
                new Layer.Origin(String.valueOf(file.getFileName()), warnings, details),
                dta.rows,
                columns,
                null,
                Crs.UNKNOWN,
                null);
    }

    /**
     * Returns the function that gives the text which Stata displays for a code: a value label, a month or a quarter.
     * Stata counts periods from 1960.
     */
    private static @Nullable IntFunction<@Nullable String> labels(
            StataFile dta, StataFile.Variable variable, UnaryOperator<String> decode) {
        Map<Integer, String> set = dta.labels.get(variable.labelSet());
        if (set != null) {
            return code -> set.containsKey(code) ? decode.apply(set.get(code)) : null;
        }
        return switch (variable.format().replaceFirst("(?s)^%-?t(.).*", "$1")) {
            case "w" -> periods(52, "%d-W%02d");
            case "m" -> periods(12, "%d-%02d");
            case "q" -> periods(4, "%dQ%d");
            case "h" -> periods(2, "%dH%d");
            default -> null;
        };
    }

    private static IntFunction<@Nullable String> periods(int perYear, String pattern) {
        return code -> String.format(
                Locale.ROOT, pattern, 1960 + Math.floorDiv(code, perYear), 1 + Math.floorMod(code, perYear));
    }

    /** Whether UTF-8 text ends inside a character, as happens when it is truncated to a number of bytes. */
    private static boolean isCutShort(byte[] text) {
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(text), CharBuffer.allocate(text.length), false)
                .isError();
    }

    /**
     * Chooses the encoding. From release 118 text is UTF-8, unless an older file was never translated. Before that, it
     * is in the code page of the computer that wrote the file.
     */
    private static Charset charset(StataFile dta, Path file, ReadSettings settings, List<String> warnings) {
        Stream<String> cells = dta.variables.stream()
                .flatMap(variable -> Stream.concat(
                        Stream.of(variable.name()),
                        IntStream.range(0, variable.type() < StataType.FIRST_CODE ? dta.rows : 0)
                                .mapToObj(row -> dta.text(variable, row))));
        List<String> texts = Stream.concat(cells, dta.labels.values().stream().flatMap(set -> set.values().stream()))
                .filter(text -> text.chars().anyMatch(c -> c > 127))
                .distinct()
                .toList();
        List<byte[]> invalidTexts = texts.stream()
                .map(text -> text.getBytes(ISO_8859_1))
                .filter(text -> !Encodings.fits(text, UTF_8))
                .toList();
        if (dta.release >= 118
                && !invalidTexts.isEmpty()
                && (settings.encoding() == null || settings.encoding().equals(UTF_8))
                && invalidTexts.stream().allMatch(StataReader::isCutShort)) {
            warnings.add(
                    Formatting.count(invalidTexts.size(), "text") + " of " + file
                            + " cannot be read to the end as UTF-8. They were cut short inside a character, or need another {--encoding}.");
            return UTF_8;
        }
        return Encodings.choose(String.join("\n", texts).getBytes(ISO_8859_1), settings.encoding(), file, warnings);
    }

    private static Column column(
            StataFile dta, StataFile.Variable variable, String name, UnaryOperator<String> decode) {
        if (variable.type() < StataType.FIRST_CODE) {
            return new Column.Computed(
                    name,
                    String.class,
                    row -> dta.text(variable, row).isEmpty() ? null : decode.apply(dta.text(variable, row)));
        }
        IntToDoubleFunction values = row -> dta.number(variable, row);
        if (variable.format().matches("(?s)%-?(t?d|tc).*")) {
            return new TimeColumn(name, values, !variable.format().matches("(?s)%-?tc.*"));
        }
        if (variable.type() <= StataType.FIRST_CODE + StataType.FLOAT.ordinal()) {
            return Column.of(name, Vectors.of(dta.rows, values));
        }
        return new Column.Computed(
                name,
                Integer.class,
                row -> Double.isNaN(values.applyAsDouble(row)) ? null : (int) values.applyAsDouble(row));
    }
}
