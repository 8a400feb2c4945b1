package io.moraine.cli.internal;

import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.catalog.Methods;
import java.io.File;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Declares the commands to picocli, and lays out their help. */
final class Parser {
    private Parser() {}

    /**
     * The parser for one method, or for all commands if that is not the name of one. Building all would slow every
     * start.
     */
    static CommandLine of(String wanted) {
        return of(
                Methods.find(wanted).map(method -> List.of(Command.of(method))).orElseGet(Command::all), Option::label);
    }

    /** Picocli's script keeps an option's choices in a variable named after its label, so no two may share one. */
    static String completion() {
        return AutoComplete.bash("moraine", of(Command.all(), Option::name));
    }

    private static CommandLine of(List<Command> commands, Function<Option<?>, String> label) {
        CommandSpec root = spec(
                "moraine",
                "Spatial autocorrelation and cross-correlation. Each command has its own --help.",
                "moran provinces.shp --field GRP_PC -o lisa.shp --map lisa.png");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());

        commands.forEach(command -> root.addSubcommand(command.name(), spec(command, label)));
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setSeparator("=");
    }

    private static CommandSpec spec(String name, String purpose, String example) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(purpose, "", "Example:", "  moraine " + example, "")
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static CommandSpec spec(Command command, Function<Option<?>, String> label) {
        CommandSpec spec = spec(command.name(), command.purpose(), command.name() + " " + command.example());
        if (command.takesLayer()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .required(true)
                    .paramLabel("LAYER")
                    .type(File.class)
                    .description(Command.LAYER)
                    .build());
        }
        command.options()
                .forEach(option -> spec.addOption(spec(option)
                        .paramLabel(label.apply(option))
                        .required(command.requires(option))
                        .build()));
        // Picocli's own groups have headings too, but change how repeated and required options are parsed.
        spec.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> grouped(command, help));
        return spec;
    }

    private static OptionSpec.Builder spec(Option<?> option) {
        String name = "--" + option.name();
        OptionSpec.Builder spec = OptionSpec.builder(
                        option.name().equals("output") ? new String[] {"-o", name} : new String[] {name})
                .description(Command.help(option))
                .type(option.repeatable() ? String[].class : type(option.kind()));
        return option.choices().isEmpty() ? spec : spec.completionCandidates(option.choices());
    }

    /** A file has the shell complete file names. */
    private static Class<?> type(Option.Kind kind) {
        return switch (kind) {
            case FLAG -> boolean.class;
            case TABLE, PAIRS, FILE, OUTPUT -> File.class;
            case NUMBER, TEXT, FIELD -> String.class;
        };
    }

    private static String grouped(Command command, CommandLine.Help help) {
        CommandSpec spec = help.commandSpec();
        var text = new StringBuilder();
        for (Option.Group group : Option.Group.values()) {
            List<OptionSpec> members = Stream.concat(
                            command.options().stream()
                                    .filter(option -> option.group() == group)
                                    .map(Option::name),
                            group == Option.Group.GENERAL ? Stream.of("help") : Stream.empty())
                    .map(name -> spec.findOption("--" + name))
                    .toList();
            if (!members.isEmpty()) {
                text.append(help.createHeading("%n%s:%n", Command.heading(group)))
                        .append(help.optionListExcludingGroups(members));
            }
        }
        return text.toString();
    }
}
