package io.moraine.cli.internal;

import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.support.text.Formatting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command as help, {@code moraine describe} and the option reference show it.
 *
 * @param options in the order of their groups
 * @param method null for the commands that run none
 */
record Command(
        String name,
        String purpose,
        String example,
        boolean takesLayer,
        List<Option<?>> options,
        @Nullable Method<?> method) {
    static final String LAYER = "The features or the table. Its name ends in one of " + Formats.layerInputs() + ".";

    private static final String WEIGHTS_FILE =
            " file:PATH reads GAL, GWT, Matrix Market, SWM or a table, and comes last.";

    static Command of(Method<?> method) {
        List<Option<?>> options = Stream.concat(
                        method.options().stream()
                                .filter(option -> !option.name().equals(CommandLineOptions.COORDINATES.name())),
                        CommandLineOptions.of(method).stream())
                .<Option<?>>map(option -> option.name().equals("weights")
                        ? option.describedAs(option.description() + WEIGHTS_FILE)
                        : option)
                .sorted(Comparator.comparing(Option::group))
                .toList();
        return new Command(method.name(), method.purpose(), method.example(), true, options, method);
    }

    static List<Command> all() {
        List<Option<?>> ofInfo = Stream.of(
                        CommandLineOptions.READING,
                        List.<Option<?>>of(CommonOptions.ID, CommonOptions.MATCH, CommonOptions.TABLE_WHERE),
                        CommandLineOptions.JOINING,
                        CommandLineOptions.PRINTING)
                .flatMap(List::stream)
                .toList();
        return Stream.concat(
                        Methods.all().stream().map(Command::of),
                        Stream.of(
                                new Command(
                                        "info",
                                        "List a layer's fields, CRS and encoding.",
                                        "provinces.shp",
                                        true,
                                        ofInfo,
                                        null),
                                new Command(
                                        "describe",
                                        "Print every method with its options, as JSON.",
                                        "> methods.json",
                                        false,
                                        List.of(),
                                        null),
                                new Command(
                                        "completion",
                                        "Print a completion script for bash and zsh.",
                                        "> ~/.moraine-completion && source ~/.moraine-completion",
                                        false,
                                        List.of(),
                                        null)))
                .toList();
    }

    boolean requires(Option<?> option) {
        return method != null && method.requires(option);
    }

    /** A flag has none to speak of. */
    static Optional<String> defaultOf(Option<?> option) {
        return Optional.ofNullable(option.fallback())
                .filter(fallback -> option.kind() != Option.Kind.FLAG)
                .map(Option.Fallback::text);
    }

    static String help(Option<?> option) {
        return option.help()
                + defaultOf(option).map(text -> " Default: " + text + ".").orElse("");
    }

    static String heading(Option.Group group) {
        return group.name().charAt(0) + Formatting.option(group).substring(1);
    }
}
