package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.Choropleths;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The maps that a report steps through: each variable, and over periods its clusters under each weights. */
final class IndexChoropleths {
    private IndexChoropleths() {}

    static List<Choropleth> of(List<IndexRunResult> cells, Function<IndexRunResult, Message> note) {
        boolean severalWeights = cells.stream().anyMatch(cell -> cell.weights() > 0);
        List<Choropleth> choropleths = new ArrayList<>();
        cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(name(cell), cell.weights()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(line -> {
                    IndexRunResult first = line.get(0);
                    if (first.weights() == 0) {
                        choropleths.add(Choropleths.inQuantiles(
                                name(first),
                                false,
                                line.stream()
                                        .map(cell -> frame(
                                                cell,
                                                Message.EMPTY,
                                                cell.values().values()))
                                        .toList()));
                    }
                    if (line.size() > 1) {
                        choropleths.add(Choropleth.ofClasses(
                                Message.of(
                                        "{0}, {1}",
                                        first.tested().title(),
                                        severalWeights ? first.row().weights() : name(first)),
                                line.stream()
                                        .map(cell -> frame(
                                                cell,
                                                note.apply(cell),
                                                cell.tested().clusters()))
                                        .toList()));
                    }
                });
        return choropleths;
    }

    private static Message name(IndexRunResult cell) {
        return cell.row().variable().isEmpty()
                ? cell.slice().name()
                : cell.row().variable();
    }

    private static Choropleth.Frame frame(IndexRunResult cell, Message note, Column values) {
        return new Choropleth.Frame(
                cell.row().period() == null ? "" : cell.row().period().label(), note, values);
    }
}
