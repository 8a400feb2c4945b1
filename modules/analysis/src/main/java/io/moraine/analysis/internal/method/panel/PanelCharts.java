package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.PanelAssociation;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.function.IntPredicate;

/** The figures of a panel of the variables x and y. */
record PanelCharts(Message x, Message y, Layer periods, List<Period> times) {
    private double[] column(String name) {
        return Charts.values(Fields.require(periods, name), periods.size());
    }

    /** {@code whose} says where the other variable is taken, as in "neighbours'". */
    static Chart scatter(PanelAssociation a, Message own, String whose, Message other, IntPredicate isolate) {
        int units = a.unitScores().length;
        double[] scores = a.scores();
        double[] drawn = Vectors.of(scores.length, k -> isolate.test(k % units) ? Double.NaN : scores[k]);
        Message title = Message.of("{0} with " + whose + " {1}", own, other);
        Message across = Message.of("{0}, standardised by period", own);
        Chart frame = Chart.of(title, across, Message.of("Lag: " + whose + " {0}", other));
        return Charts.lagged(frame, drawn, a.lags(), a.index());
    }

    private Chart.Series line(Message label, String name) {
        double[] steps = times.stream().mapToDouble(Period::step).toArray();
        return new Chart.Series(label, Chart.Mark.LINE_WITH_POINTS, steps, column(name));
    }

    private Message fit(Message own, Message other) {
        return Message.of("R²").clause("lag of {0} on {1}", other, own);
    }

    List<Chart> byPeriod() {
        Message difference = Message.of("{0} − {1}", Message.of("Pearson"), "SCI");
        Chart indices = Chart.of("Indices by period", "Period", "Correlation")
                .add(line(Message.of("Pearson"), "PEARSON"))
                .add(line(Message.of("SCI"), "SCI"))
                .add(line(Message.of("{0} ({1})", Message.of("Partial"), difference), "PARTIAL"))
                .over(times);
        Chart fits = Chart.of("Fit by period", "Period", "R²")
                .add(line(fit(x, y), "R2_XY"))
                .add(line(fit(y, x), "R2_YX"));
        return Double.isNaN(column("SCI")[0]) ? List.of(indices) : List.of(indices, fits.over(times));
    }

    List<Chart> allometryChart() {
        PowerLaw law = PowerLaw.fit(column("R2_XY"), column("R2_YX"));
        // Any two points lie on a line.
        if (Double.isNaN(law.exponent()) || times.size() < 3) {
            return List.of();
        }
        double[] ends = Charts.line(Message.EMPTY, column("R2_XY"), 0, 1).x();
        Chart frame = Chart.of(Message.of("Allometry of the two fits"), fit(x, y), fit(y, x));
        return List.of(Charts.powerLaw(frame, column("R2_XY"), column("R2_YX"), law, ends, 1));
    }
}
