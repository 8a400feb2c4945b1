package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.Shadings;
import io.moraine.analysis.support.view.Shading;
import io.moraine.layer.support.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The maps that a report steps through: each variable, and over periods its clusters under each weights. */
final class CellShadings {
    private CellShadings() {}

    static List<Shading> of(List<Cell> cells, Function<Cell, String> note) {
        boolean severalWeights = cells.stream().anyMatch(cell -> cell.weights() > 0);
        List<Shading> shadings = new ArrayList<>();
        cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(name(cell), cell.weights()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(line -> {
                    Cell first = line.get(0);
                    if (first.weights() == 0) {
                        shadings.add(Shadings.inQuantiles(
                                name(first),
                                false,
                                line.stream()
                                        .map(cell ->
                                                frame(cell, "", cell.values().values()))
                                        .toList()));
                    }
                    if (line.size() > 1) {
                        shadings.add(Shading.ofClasses(
                                first.tested().title() + ", "
                                        + (severalWeights ? first.row().weights() : name(first)),
                                line.stream()
                                        .map(cell -> frame(
                                                cell,
                                                note.apply(cell),
                                                cell.tested().clusters()))
                                        .toList()));
                    }
                });
        return shadings;
    }

    private static String name(Cell cell) {
        return cell.row().variable().isEmpty() ? cell.name() : cell.row().variable();
    }

    private static Shading.Frame frame(Cell cell, String note, Column values) {
        return new Shading.Frame(cell.row().period() == null ? "" : cell.row().label(), note, values);
    }
}
