package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.view.Story;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The cells that a sheet of maps has room for: a row for each variable and weights, with periods evenly spread. */
record Selection(List<Cell> cells, Story.Sheet sheet) {

    private static final int MOST_ROWS = 4;
    private static final int ACROSS = 5;

    static Selection of(List<Cell> all) {
        List<List<Cell>> lines = List.copyOf(all.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.row().variable(), cell.weights()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        int length = lines.get(0).size();
        boolean grid = lines.size() > 1 && length > 1 && lines.stream().allMatch(line -> line.size() == length);

        List<Cell> shown = grid
                ? Story.Sheet.evenly(lines, MOST_ROWS).stream()
                        .flatMap(line -> Story.Sheet.evenly(line, ACROSS).stream())
                        .toList()
                : Story.Sheet.evenly(all, Story.Sheet.MOST);
        return new Selection(
                shown,
                grid
                        ? Story.Sheet.of(
                                Story.Sheet.evenly(lines.get(0), ACROSS).size(), shown.size(), all.size())
                        : Story.Sheet.of(shown.size(), all.size()));
    }
}
