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
import java.util.List;
import java.util.function.IntPredicate;

/** The figures of a panel of the variables x and y. */
record PanelCharts(String x, String y, Layer periods, List<Period> times) {
    private double[] column(String name) {
        return Charts.values(Fields.require(periods, name), periods.size());
    }

    /** {@code other} is the lagged variable with its place, as in "neighbours' GDP". */
    static Chart scatter(PanelAssociation a, String own, String other, IntPredicate isolate) {
        int units = a.unitScores().length;
        double[] scores = a.scores();
        double[] drawn = Vectors.of(scores.length, k -> isolate.test(k % units) ? Double.NaN : scores[k]);
        return new Chart(
                own + " with " + other,
                own + ", standardised by period",
                "Lag: " + other,
                Chart.Axes.QUADRANTS,
                List.of(
                        new Chart.Series("", Chart.Mark.POINTS, drawn, a.lags()),
                        Charts.line("Slope " + Formatting.number(a.index()), drawn, 0, a.index())));
    }

    private Chart.Series line(String label, String name) {
        return new Chart.Series(
                label,
                Chart.Mark.LINE_WITH_POINTS,
                times.stream().mapToDouble(Period::step).toArray(),
                column(name));
    }

    private String fit(String own, String other) {
        return "R², lag of " + other + " on " + own;
    }

    List<Chart> byPeriod() {
        Chart indices = Chart.of(
                        "Indices by period",
                        "Period",
                        "Correlation",
                        line("Pearson", "PEARSON"),
                        line("SCI", "SCI"),
                        line("Partial (Pearson − SCI)", "PARTIAL"))
                .over(times);
        return Double.isNaN(column("SCI")[0])
                ? List.of(indices)
                : List.of(
                        indices,
                        Chart.of("Fit by period", "Period", "R²", line(fit(x, y), "R2_XY"), line(fit(y, x), "R2_YX"))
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
        double[] ends = Charts.line("", column("R2_XY"), 0, 1).x();
        return List.of(new Chart(
                "Allometry of the two fits",
                fit(x, y),
                fit(y, x),
                Chart.Axes.LOG_LOG,
                List.of(
                        new Chart.Series("", Chart.Mark.POINTS, column("R2_XY"), column("R2_YX")),
                        new Chart.Series(
                                "Exponent " + Formatting.number(law.exponent()),
                                Chart.Mark.LINE,
                                ends,
                                Vectors.of(2, k -> law.at(ends[k]))))));
    }
}
