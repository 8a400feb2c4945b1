package io.moraine.analysis.internal.indices;

import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says once what several cells of a table warn of, and where it applies. */
final class IndexWarnings {
    private static final int MOST_OF_A_KIND = 4;
    private static final int KIND = 16;

    private IndexWarnings() {}

    /** {@code shared} are the warnings of the whole run, which each cell repeats. */
    static List<String> of(List<IndexRunResult> cells, List<String> shared) {
        Map<String, List<IndexRunResult>> affected = new LinkedHashMap<>();
        Map<String, Set<String>> wordings = new HashMap<>();
        for (IndexRunResult cell : cells) {
            for (String warning : cell.warnings()) {
                if (!shared.contains(warning)) {
                    String general = general(warning, cell);
                    affected.computeIfAbsent(general, text -> new ArrayList<>()).add(cell);
                    wordings.computeIfAbsent(general, text -> new HashSet<>()).add(warning);
                }
            }
        }
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        affected.forEach((general, some) -> {
            // A name such as 2020 may also be part of the user's text, unless several cells have theirs in that place.
            Set<String> said = wordings.getOrDefault(general, Set.of());
            IndexRunResult first = some.get(0);
            boolean composed = first.name().endsWith(" in " + first.row().label());
            String text = said.size() == 1 && !composed ? said.iterator().next() : general;
            kinds.computeIfAbsent(text.substring(0, Math.min(KIND, text.length())), start -> new ArrayList<>())
                    .add(scope(some, cells) + text);
        });
        return kinds.values().stream()
                .flatMap(
                        alike -> alike.size() <= MOST_OF_A_KIND + 1
                                ? alike.stream()
                                : Stream.concat(
                                        alike.stream().limit(MOST_OF_A_KIND),
                                        Stream.of(
                                                "There are " + Formatting.count(alike.size() - MOST_OF_A_KIND)
                                                        + " more warnings like the last. A run with {--period} shows those of its period.")))
                .toList();
    }

    /** With the variable in place of its period. */
    private static String general(String warning, IndexRunResult cell) {
        return cell.row().variable().isEmpty()
                ? warning
                : warning.replaceAll(
                        "(?<![\\w.,])" + Pattern.quote(cell.name()) + "(?!\\w)",
                        Matcher.quoteReplacement(cell.row().variable()));
    }

    private static List<String> distinct(List<IndexRunResult> cells, Function<IndexRow, String> part) {
        return cells.stream().map(IndexRunResult::row).map(part).distinct().toList();
    }

    private static String scope(List<IndexRunResult> some, List<IndexRunResult> all) {
        List<String> labels = distinct(some, IndexRow::label);
        List<String> weights = distinct(some, IndexRow::weights);
        String when = labels.size() == distinct(all, IndexRow::label).size() ? "" : "In " + Formatting.list(labels);

        String under = weights.size() == distinct(all, IndexRow::weights).size()
                ? ""
                : (when.isEmpty() ? "Under " : " under ") + Formatting.list(weights);
        return (when + under).isEmpty() ? "" : when + under + ": ";
    }
}
