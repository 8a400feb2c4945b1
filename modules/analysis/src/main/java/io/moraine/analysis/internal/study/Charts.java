package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.RobustTest;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The kinds of chart that several analyses share. */
public final class Charts {
    private Charts() {}

    public static double[] values(Column column, int rows) {
        return Vectors.of(rows, column::number);
    }

    /** A straight line over the range of some values. */
    public static Chart.Series line(Message name, double[] x, double intercept, double slope) {
        DoubleSummaryStatistics range =
                Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        return new Chart.Series(name, Chart.Mark.LINE, ends, Vectors.of(2, k -> intercept + slope * ends[k]));
    }

    /** The line through the origin, over the points that are drawn. */
    private static Chart.Series trend(Message name, LocalView view) {
        Chart.Series points = points(view);
        double[] x = Vectors.of(points.x().length, k -> Double.isNaN(points.y()[k]) ? Double.NaN : points.x()[k]);
        return line(name, x, 0, view.scatter().slope());
    }

    /** The features of a view's own scatterplot. */
    public static Chart.Series points(LocalView view) {
        return points(view, view.scatter().x(), view.scatter().y());
    }

    /** Standard scores against their lags, with a line of some slope. The points are not the features of a map. */
    public static Chart lagged(Chart frame, double[] scores, double[] lags, double slope) {
        return frame.on(Chart.Axes.QUADRANTS)
                .add("", Chart.Mark.POINTS, scores, lags)
                .add(line(Message.of("Slope {0}", Formatting.number(slope)), scores, 0, slope));
    }

    /** Points on logarithmic axes, with a power law drawn between two places. */
    public static Chart powerLaw(Chart frame, double[] x, double[] y, PowerLaw law, double[] ends, double scaleOfX) {
        Message exponent = Message.of("Exponent {0}", Formatting.number(law.exponent()));
        return frame.on(Chart.Axes.LOG_LOG)
                .add("", Chart.Mark.POINTS, Vectors.scaled(x, scaleOfX), y)
                .add(exponent, Chart.Mark.LINE, Vectors.scaled(ends, scaleOfX), Vectors.of(2, k -> law.at(ends[k])));
    }

    /** Picks the values of the features that have neighbours, and so a point in the scatterplot. */
    public static double[] linked(double[] values, SpatialWeights weights) {
        NormalizedMatrix w = WeightsInternals.matrix(weights);
        return IntStream.range(0, values.length)
                .filter(i -> !w.isIsolate(i))
                .mapToDouble(i -> values[i])
                .toArray();
    }

    public static Chart.Series points(LocalView view, Column x, Column y) {
        int rows = view.quadrants().values().length;
        return new Chart.Series(
                Message.EMPTY, Chart.Mark.FEATURES, values(x, rows), values(y, rows), view.categories());
    }

    /** Values against their lags, with the trend line whose slope is the global index. */
    public static Chart scatter(String title, LocalView view) {
        LocalView.Scatter plot = view.scatter();
        Chart chart = Chart.of(Message.of(title), plot.xLabel(), plot.yLabel())
                .on(view.hasQuadrants() ? Chart.Axes.QUADRANTS : Chart.Axes.LINEAR)
                .add(points(view));
        return Double.isNaN(plot.slope())
                ? chart
                : chart.add(trend(Message.of("Slope {0}", Formatting.number(plot.slope())), view));
    }

    /** One of many scatterplots, which share their axes and their legend. Its title gives the index. */
    public static Chart smallScatter(LocalView view, String lagLabel) {
        Message across = Message.of("{0}, standardised", Message.of("Value"));
        Chart chart = Chart.of(view.subject().append(": ", view.note()), across, Message.of(lagLabel))
                .on(Chart.Axes.QUADRANTS)
                .add(points(view));
        return Double.isNaN(view.scatter().slope()) ? chart : chart.add(trend(Message.EMPTY, view));
    }

    /** The mirror image of the scatterplot, whose trend has slope 1 / I (Chen 2013). */
    public static Chart inverse(LocalView view) {
        LocalView.Scatter plot = view.scatter();
        Chart.Series trend = trend(Message.of("Slope {0}", "1/I = " + Formatting.number(1 / plot.slope())), view);
        return Chart.of(Message.of("Inverse scatterplot"), plot.yLabel(), plot.xLabel())
                .on(Chart.Axes.INVERSE_QUADRANTS)
                .add(points(view, plot.y(), plot.x()))
                .add(trend.name(), Chart.Mark.LINE, trend.y(), trend.x());
    }

    private static Chart.Series bars(Message name, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        double width = spread > 0 ? Formatting.round(spread / Math.min(25, Math.sqrt(values.length))) : 1;
        if (width > 1 || !Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            return bars(name, values, width);
        }
        // Each whole number has a bar of its own, centred on it.
        Chart.Series shifted = bars(name, Vectors.of(values.length, k -> values[k] + 0.5), 1);
        return new Chart.Series(
                name, Chart.Mark.BARS, Vectors.of(shifted.x().length, k -> shifted.x()[k] - 0.5), shifted.y());
    }

    private static Chart.Series bars(Message name, double[] values, double width) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double start = Math.floor(range.getMin() / width);
        // The last bar is closed at the top, or shares of 100% would seem to pass it.
        double[] counts = new double[Math.max(1, (int) (Math.ceil(range.getMax() / width) - start))];
        for (double value : values) {
            counts[Math.min(counts.length - 1, (int) (Math.floor(value / width) - start))]++;
        }
        return new Chart.Series(
                name, Chart.Mark.BARS, Vectors.of(counts.length, k -> (start + k + 0.5) * width), counts);
    }

    /** A histogram with a line at each break between two classes. */
    public static Chart histogram(Message name, Message counted, double[] values, double[] breaks) {
        Chart.Series bars = bars(Message.EMPTY, values);
        double[] heights = {0, 1.08 * Vectors.largestMagnitude(bars.y())};
        Chart chart = Chart.of(Message.EMPTY, name, counted).add(bars);
        for (int k = 1; k < breaks.length - 1; k++) {
            chart = chart.add("Breaks", Chart.Mark.DASHED, new double[] {breaks[k], breaks[k]}, heights);
        }
        return chart;
    }

    /** A histogram of residuals beside the normal curve of the same mean and deviation. */
    public static Chart residualHistogram(Message title, double[] residuals) {
        double[] z = Vectors.isConstant(residuals)
                ? new double[residuals.length]
                : Vectors.standardize(residuals, residuals.length - 1);
        // Of one width, so that histograms of as many residuals can be compared, unless a far outlier needs a wider
        // one.
        double width =
                Math.max(z.length < 400 ? 0.5 : 0.25, Formatting.round(Math.max(1, Vectors.largestMagnitude(z)) / 20));
        Chart.Series bars = bars(Message.of("Observed"), z, width);
        double area = z.length * width;
        double[] x = Vectors.of(141, k -> (k - 70) / 20.0);
        double[] normal =
                Vectors.of(x.length, k -> area * NormalDistribution.of(0, 1).density(x[k]));
        return Chart.of("", "Standardised residual", "Features")
                .titled(title)
                .add(bars)
                .add("Normal", Chart.Mark.LINE, x, normal);
    }

    /** The distribution of a statistic under permutation, with its observed value; nothing if there were no draws. */
    public static List<Chart> permutations(String statistic, GlobalTest test, Study study) {
        return test.isAnalytic()
                ? List.of()
                : List.of(distribution("Permutation distribution", statistic, test, study));
    }

    /** The distributions under the null hypotheses of a robust test, first the one that gives its p-value. */
    public static List<Chart> permutations(String statistic, RobustTest test, Study study) {
        if (Double.isNaN(test.p())) {
            return List.of();
        }
        Chart spectral = distribution("If unrelated, each with its own pattern", statistic, test.spectral(), study)
                .noting("Draws that keep each pattern can have several humps, from the signs of its main trends.");
        if (test.pairs().isEmpty()) {
            return List.of(spectral);
        }
        Chart pairs = distribution(
                "If the pairs lay at random", statistic, test.pairs().get(), study);
        return test.pPairs() > test.spectral().p() ? List.of(pairs, spectral) : List.of(spectral, pairs);
    }

    private static Chart distribution(String title, String statistic, GlobalTest test, Study study) {
        Chart.Series underNull =
                test.isAnalytic() ? normalCurve(test) : bars(Message.count(test.draws().length, "draw"), test.draws());
        Message observed = Message.of("Observed {0}", Formatting.number(test.observed()))
                .append(", ", study.testSettings().quote(test.p()));
        double[] heights = {0, Vectors.largestMagnitude(underNull.y())};
        return Chart.of(title, statistic, test.isAnalytic() ? "Density" : "Draws")
                .add(underNull)
                .add(observed, Chart.Mark.LINE, new double[] {test.observed(), test.observed()}, heights);
    }

    private static Chart.Series normalCurve(GlobalTest test) {
        var normal = NormalDistribution.of(test.expected(), Math.sqrt(test.variance()));
        double[] x = Vectors.of(161, k -> normal.getMean() + (k - 80) / 20.0 * normal.getStandardDeviation());
        double[] density = Vectors.of(x.length, k -> normal.density(x[k]));
        return new Chart.Series(Message.of("Normal approximation"), Chart.Mark.DASHED, x, density);
    }
}
