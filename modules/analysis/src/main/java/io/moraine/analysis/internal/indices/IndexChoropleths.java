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

    static List<Choropleth> of(List<IndexRowResult> runs, Function<IndexRowResult, Message> note) {
        boolean severalWeights = runs.stream().anyMatch(run -> run.weights() > 0);
        List<Choropleth> choropleths = new ArrayList<>();
        for (List<IndexRowResult> line : IndexRow.by(runs, run -> List.of(name(run), run.weights()))) {
            IndexRowResult first = line.get(0);
            List<Choropleth.Frame> values = new ArrayList<>();
            List<Choropleth.Frame> clusters = new ArrayList<>();
            for (IndexRowResult run : line) {
                values.add(run.values());
                clusters.add(new Choropleth.Frame(
                        run.values().period(), note.apply(run), run.tested().clusters()));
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

    private static Message name(IndexRowResult run) {
        Message variable = run.row().variable();
        return variable.isEmpty() ? run.slice().name() : variable;
    }
}
