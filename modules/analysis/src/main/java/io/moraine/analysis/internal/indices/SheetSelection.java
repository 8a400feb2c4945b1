package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.view.Presentation;
import java.util.List;

/** The cells that a sheet of maps has room for: a row for each variable and weights, with periods evenly spread. */
record SheetSelection(List<IndexRunResult> cells, Presentation.Sheet sheet) {

    private static final int MOST_ROWS = 4;
    private static final int ACROSS = 5;

    static SheetSelection of(List<IndexRunResult> all) {
        List<List<IndexRunResult>> lines =
                List.copyOf(IndexRow.by(all, cell -> List.of(cell.row().variable(), cell.weights())));
        int length = lines.get(0).size();
        boolean grid = lines.size() > 1 && length > 1 && lines.stream().allMatch(line -> line.size() == length);

        List<IndexRunResult> shown = grid
                ? Presentation.Sheet.evenly(lines, MOST_ROWS).stream()
                        .flatMap(line -> Presentation.Sheet.evenly(line, ACROSS).stream())
                        .toList()
                : Presentation.Sheet.evenly(all, Presentation.Sheet.MOST);
        return new SheetSelection(
                shown,
                grid
                        ? Presentation.Sheet.of(
                                Presentation.Sheet.evenly(lines.get(0), ACROSS).size(), shown.size(), all.size())
                        : Presentation.Sheet.of(shown.size(), all.size()));
    }
}
