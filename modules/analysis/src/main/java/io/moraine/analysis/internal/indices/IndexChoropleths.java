package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.Choropleths;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The maps that a report steps through: each variable, and over periods its clusters under each weights. */
final class IndexChoropleths {
    private IndexChoropleths() {}

    static List<Choropleth> of(List<IndexRunResult> cells, Function<IndexRunResult, Message> note) {
        boolean severalWeights = cells.stream().anyMatch(cell -> cell.weights() > 0);
        List<Choropleth> choropleths = new ArrayList<>();
        for (List<IndexRunResult> line : IndexRow.by(cells, cell -> List.of(name(cell), cell.weights()))) {
            IndexRunResult first = line.get(0);
            List<Choropleth.Frame> values = new ArrayList<>();
            List<Choropleth.Frame> clusters = new ArrayList<>();
            for (IndexRunResult cell : line) {
                values.add(cell.values());
                clusters.add(new Choropleth.Frame(
                        cell.values().period(), note.apply(cell), cell.tested().clusters()));
            }
            if (first.weights() == 0) {
                choropleths.add(Choropleths.inQuantiles(name(first), false, values));
            }
            if (line.size() > 1) {
                Message subject = severalWeights ? first.row().weights() : name(first);
                choropleths.add(Choropleth.ofClasses(first.tested().title().append(", ", subject), clusters));
            }
        }
        return choropleths;
    }

    private static Message name(IndexRunResult cell) {
        Message variable = cell.row().variable();
        return variable.isEmpty() ? cell.slice().name() : variable;
    }
}
