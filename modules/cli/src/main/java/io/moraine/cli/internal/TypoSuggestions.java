package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.CommandLine;

/** Understands or names what was mistyped. */
final class TypoSuggestions {
    /** Names that users of other programs try first. */
    private static final Map<String, String> OTHER_NAMES = Map.of("lisa", "moran");

    private TypoSuggestions() {}

    static String[] asMeant(String[] typed) {
        List<String> words = new ArrayList<>(List.of(typed));
        if (!words.isEmpty() && words.get(0).equals("help")) {
            words.remove(0);
            words.add("--help");
        }
        if (!words.isEmpty() && !words.get(0).startsWith("-")) {
            String name = words.get(0).toLowerCase(Locale.ROOT);
            words.set(0, OTHER_NAMES.getOrDefault(name, name));
            if (Methods.find(words.get(0)).isEmpty()) {
                requireCommand(words.get(0));
            }
        }
        return words.toArray(String[]::new);
    }

    private static void requireCommand(String name) {
        List<String> names = Command.all().stream().map(Command::name).toList();
        if (!names.contains(name)) {
            throw new InputException("There is no command '" + name + "'." + nearest(name, names)
                    + " The commands are: " + String.join(", ", names) + ".");
        }
    }

    private static String nearest(String word, Collection<String> names) {
        ToIntFunction<String> edits = name -> name.startsWith(word) || (word.startsWith(name) && name.length() > 3)
                ? 1
                : LevenshteinDistance.getDefaultInstance().apply(word, name);
        return names.stream()
                .min(Comparator.comparingInt(edits))
                .filter(name -> edits.applyAsInt(name) <= Math.max(2, word.length() / 3))
                .map(name -> " Did you mean " + name + "?")
                .orElse("");
    }

    /** An unknown option goes first, since a required one is often missing only because it was misspelt. */
    static String explain(CommandLine.ParameterException failure, String[] typed) {
        CommandLine.Model.CommandSpec spec = failure.getCommandLine().getCommandSpec();
        Set<String> known = spec.optionsMap().keySet();
        for (String word : typed) {
            String name = word.split("=", -1)[0];
            if (name.matches("--?[A-Za-z][\\w-]+") && !known.contains(name) && !name.startsWith("-o")) {
                return spec.name() + " has no option " + name + "."
                        + nearest(name.replaceFirst("^-+", "--").toLowerCase(Locale.ROOT), known);
            }
        }
        return failure.getMessage() + "."
                + (failure instanceof CommandLine.MissingParameterException ? fields(spec) : "");
    }

    /** The fields to choose from, if a layer was named and can be read without further options. */
    private static String fields(CommandLine.Model.CommandSpec spec) {
        List<String> layer = spec.positionalParameters().isEmpty()
                ? List.of()
                : spec.positionalParameters().get(0).originalStringValues();
        try {
            return layer.isEmpty() ? "" : " " + Fields.numeric(Layer.of(Layers.read(Arguments.toPath(layer.get(0)))));
        } catch (InputException unreadable) {
            return "";
        }
    }
}
