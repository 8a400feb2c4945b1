package io.moraine.analysis.internal.method.transitions;

import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.statistics.SpatialMarkov;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The spatial Markov tables, with their classes numbered from 1 for the lowest. */
final class MarkovTable {
    private MarkovTable() {}

    static List<MoveMatrix> byLag(SpatialMarkov markov) {
        return IntStream.range(0, markov.classes())
                .mapToObj(lag -> new MoveMatrix(names(markov), (from, to) -> markov.count(lag, from, to)))
                .toList();
    }

    private static List<String> names(SpatialMarkov markov) {
        return IntStream.rangeClosed(1, markov.classes())
                .mapToObj(Integer::toString)
                .toList();
    }

    private static String describe(double[] breaks) {
        return Arrays.stream(breaks)
                .mapToObj(limit -> Formatting.number(limit, 3))
                .collect(Collectors.joining(", "));
    }

    static Layer of(SpatialMarkov markov) {
        int k = markov.classes();
        List<MoveMatrix> tables = byLag(markov);
        var pooled = new MoveMatrix(names(markov), (from, to) -> tables.stream()
                .mapToLong(table -> table.count(from, to))
                .sum());
        List<List<String>> lines = new ArrayList<>(pooled.lines("Any, from "));
        IntStream.range(0, k).forEach(lag -> lines.addAll(tables.get(lag).lines("Class " + (lag + 1) + ", from ")));
        String note = "The share of each row's n moves. Class 1 is the lowest. The breaks are "
                + describe(markov.breaks()) + ", and for the neighbours' mean " + describe(markov.lagBreaks()) + ".";
        var printed = new PrintedTable("Spatial Markov tables", List.of(), pooled.header("Neighbours"), lines, note);
        return TableBuilder.numbered(k * k * k)
                .counts("LAG_CLASS", row -> 1 + row / k / k)
                .counts("FROM", row -> 1 + row / k % k)
                .counts("TO", row -> 1 + row % k)
                .counts("COUNT", row -> tables.get(row / k / k).count(row / k % k, row % k))
                .numbers("PROB", row -> tables.get(row / k / k).share(row / k % k, row % k))
                .numbers("POOLED", row -> pooled.share(row / k % k, row % k))
                .build("markov", () -> List.of(printed));
    }
}
