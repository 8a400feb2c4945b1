package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.PanelAssociation;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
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
        return new Chart(
                Message.of("{0} with " + whose + " {1}", own, other),
                Message.of("{0}, standardised by period", own),
                Message.of("Lag: " + whose + " {0}", other),
                Chart.Axes.QUADRANTS,
                List.of(
                        new Chart.Series(Message.EMPTY, Chart.Mark.POINTS, drawn, a.lags()),
                        Charts.line(Message.of("Slope {0}", Formatting.number(a.index())), drawn, 0, a.index())));
    }

    private Chart.Series line(Message label, String name) {
        return new Chart.Series(
                label,
                Chart.Mark.LINE_WITH_POINTS,
                times.stream().mapToDouble(Period::step).toArray(),
                column(name));
    }

    private Message fit(Message own, Message other) {
        return Message.of("R²").clause("lag of {0} on {1}", other, own);
    }

    List<Chart> byPeriod() {
        Chart indices = Chart.of(
                        Message.of("Indices by period"),
                        Message.of("Period"),
                        Message.of("Correlation"),
                        line(Message.of("Pearson"), "PEARSON"),
                        line(Message.of("SCI"), "SCI"),
                        line(
                                Message.of(
                                        "{0} ({1})",
                                        Message.of("Partial"), Message.of("{0} − {1}", Message.of("Pearson"), "SCI")),
                                "PARTIAL"))
                .over(times);
        return Double.isNaN(column("SCI")[0])
                ? List.of(indices)
                : List.of(
                        indices,
                        Chart.of(
                                        Message.of("Fit by period"),
                                        Message.of("Period"),
                                        Message.of("R²"),
                                        line(fit(x, y), "R2_XY"),
                                        line(fit(y, x), "R2_YX"))
                                .over(times));
    }

    private PowerLaw allometry() {
        return PowerLaw.fit(column("R2_XY"), column("R2_YX"));
    }

    List<Chart> allometryChart() {
        PowerLaw law = allometry();
        // Any two points lie on a line.
        if (Double.isNaN(law.exponent()) || times.size() < 3) {
            return List.of();
        }
        double[] ends = Charts.line(Message.EMPTY, column("R2_XY"), 0, 1).x();
        return List.of(new Chart(
                Message.of("Allometry of the two fits"),
                fit(x, y),
                fit(y, x),
                Chart.Axes.LOG_LOG,
                List.of(
                        new Chart.Series(Message.EMPTY, Chart.Mark.POINTS, column("R2_XY"), column("R2_YX")),
                        new Chart.Series(
                                Message.of("Exponent {0}", Formatting.number(law.exponent())),
                                Chart.Mark.LINE,
                                ends,
                                Vectors.of(2, k -> law.at(ends[k]))))));
    }
}
