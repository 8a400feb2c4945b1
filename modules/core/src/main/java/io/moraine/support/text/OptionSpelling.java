package io.moraine.support.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a front end names an option. Messages mark options as <code>{--name}</code> or <code>{--name value}</code>, and
 * are spelled only when they reach a user, since "give --force" means nothing to a Java program or a WPS client.
 */
public enum OptionSpelling {
    COMMAND_LINE,
    JAVA,
    PROCESS;

    /** A source of warnings whose options are still marked, so that each front end can spell them its own way. */
    public interface Warned {
        List<String> markedWarnings();
    }

    private static final Pattern MARK = Pattern.compile("\\{--([a-z-]+)(?: ([^{}]*))?}");

    /** The options that a program does not give through {@code Options.set}. */
    private static final Map<String, String> IN_JAVA = Map.ofEntries(
            Map.entry("separator", "ReadOptions.separator"),
            Map.entry("header-row", "ReadOptions.headerRow"),
            Map.entry("header-rows", "ReadOptions.headerRows"),
            Map.entry("table-where", "JoinOptions.where or Options.set(\"table-where\", ...)"),
            Map.entry("match nearest", "JoinOptions.nearest or Options.set(\"match\", \"nearest\")"),
            Map.entry("wkt", "Layers.withWkt"),
            Map.entry("id", "Options.id"),
            Map.entry("force", "Layers.replace"),
            Map.entry("crs", "ReadOptions.crs"),
            Map.entry("encoding", "ReadOptions.encoding"),
            Map.entry("coordinates", "ReadOptions.coordinates or Options.set(\"coordinates\", ...)"),
            Map.entry("decimal", "ReadOptions.decimalMark"),
            Map.entry("layer", "ReadOptions.layer"),
            Map.entry("sheet", "ReadOptions.layer"),
            Map.entry("distances-sheet", "ReadOptions.layer"),
            Map.entry("output-layer", "the name of the file"),
            Map.entry("join-id", "the table's id"),
            Map.entry("map-type", "FigureOptions.mapType"),
            Map.entry("extent", "FigureOptions.extent"),
            Map.entry("projection", "FigureOptions.projection"),
            Map.entry("width", "FigureOptions.printWidth"),
            Map.entry("dpi", "FigureOptions.dpi"),
            Map.entry("label", "FigureOptions.label"),
            Map.entry("label-only significant", "FigureOptions.labelOnlySignificant"),
            Map.entry("distances", "Options.distances"),
            Map.entry("weights file:PATH", "Options.weights"));

    /** What to say instead of the options that a process lacks, because its host reads the files. */
    private static final Map<String, String> IN_A_HOST = Map.of(
            "crs", "the layer's CRS in the host",
            "decimal", "a numeric field",
            "join-id", "'table-id'",
            "weights file:PATH", "a layer with geometry");

    public String of(String marked) {
        return MARK.matcher(marked).replaceAll(mark -> Matcher.quoteReplacement(option(mark.group(1), mark.group(2))));
    }

    private String option(String name, @Nullable String value) {
        String whole = value == null ? name : name + " " + value;
        return switch (this) {
            case COMMAND_LINE -> "--" + whole;
            case JAVA -> {
                String call = IN_JAVA.get(name);
                yield IN_JAVA.getOrDefault(
                        whole,
                        call != null
                                ? call + " (" + value + ")"
                                : "Options.set(\"" + name + "\", "
                                        + (value == null ? "..." : "\"" + value.replaceAll("^'|'$", "") + "\"") + ")");
            }
            case PROCESS ->
                IN_A_HOST.getOrDefault(
                        whole, IN_A_HOST.getOrDefault(name, value == null ? "'" + name + "'" : name + "=" + value));
        };
    }

    /** The mark for an option whose name is not known until the program runs. */
    public static String mark(String option) {
        return "{--" + option + "}";
    }
}
