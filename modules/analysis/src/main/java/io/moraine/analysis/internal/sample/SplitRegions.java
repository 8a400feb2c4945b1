package io.moraine.analysis.internal.sample;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.NumberText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Finds regions that come as several rows, such as their islands. The sign is that rows of the same name have the same
 * values too. Namesakes, such as the Washington Counties, do not.
 */
public final class SplitRegions {
    /** Larger layers are of cells or points, and reading their names would slow every run. */
    private static final int MOST_ROWS = 50_000;

    private SplitRegions() {}

    public static void check(SampleBuilder sample, List<double[]> variables) {
        Column label = sample.label().orElse(null);
        if (label == null
                || variables.isEmpty()
                || sample.rows().length > MOST_ROWS
                || sample.layer().shapes().dimension() == 0) {
            return;
        }
        IntFunction<List<Double>> values =
                row -> variables.stream().map(variable -> variable[row]).toList();
        Map<String, List<Integer>> byName = Arrays.stream(sample.rows())
                .filter(row -> !NumberText.isMissing(label.text(row)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> String.valueOf(label.text(row)), LinkedHashMap::new, Collectors.toList()));
        List<List<Integer>> repeated =
                byName.values().stream().filter(rows -> rows.size() > 1).toList();
        List<List<Integer>> agreeing = repeated.stream()
                .filter(rows -> rows.stream().map(values::apply).distinct().count() == 1)
                .toList();
        // Where many regions share a value, such as 0, agreement shows nothing.
        Map<List<Double>, Long> regionsWith = byName.values().stream()
                .collect(Collectors.groupingBy(rows -> values.apply(rows.get(0)), Collectors.counting()));
        boolean telling =
                agreeing.stream().anyMatch(rows -> regionsWith.getOrDefault(values.apply(rows.get(0)), 0L) == 1);
        if (telling && agreeing.size() >= 0.8 * repeated.size()) {
            sample.warn(
                    "Several rows have the same {0} and the same values: {1}. Each row counts as a feature, so a region in parts is its own neighbour, or counts more than once. To treat each as one, give {--dissolve {2}}.",
                    label.name(),
                    sample.names(agreeing.stream().mapToInt(rows -> rows.get(0)).toArray()),
                    label.name());
        }
    }
}
