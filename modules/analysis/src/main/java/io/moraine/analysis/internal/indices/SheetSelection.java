package io.moraine.analysis.internal.indices;

import io.moraine.analysis.support.view.Presentation;
import java.util.ArrayList;
import java.util.List;

/** The results that a sheet of maps has room for: a row for each variable and weights, with periods evenly spread. */
record SheetSelection(List<IndexRowResult> runs, Presentation.Sheet sheet) {

    private static final int MOST_ROWS = 4;
    private static final int ACROSS = 5;

    static SheetSelection of(List<IndexRowResult> all) {
        List<List<IndexRowResult>> lines =
                List.copyOf(IndexRow.by(all, run -> List.of(run.row().variable(), run.weights())));
        int length = lines.get(0).size();
        boolean grid = lines.size() > 1 && length > 1 && lines.stream().allMatch(line -> line.size() == length);

        if (!grid) {
            List<IndexRowResult> shown = Presentation.Sheet.evenly(all, Presentation.Sheet.MOST);
            return new SheetSelection(shown, Presentation.Sheet.of(shown.size(), all.size()));
        }
        List<List<IndexRowResult>> kept = Presentation.Sheet.evenly(lines, MOST_ROWS);
        List<IndexRowResult> shown = new ArrayList<>();
        kept.forEach(line -> shown.addAll(Presentation.Sheet.evenly(line, ACROSS)));
        return new SheetSelection(shown, Presentation.Sheet.of(shown.size() / kept.size(), shown.size(), all.size()));
    }
}
