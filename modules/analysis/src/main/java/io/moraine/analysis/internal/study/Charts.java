package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.RobustTest;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static Chart.Series trend(Message name, Chart.Series points, double slope) {
        return line(
                name,
                Vectors.of(points.x().length, k -> Double.isNaN(points.y()[k]) ? Double.NaN : points.x()[k]),
                0,
                slope);
    }

    private static List<Chart.Series> withTrend(LocalView view, Message name) {
        Chart.Series points = points(view, view.own(), view.lag());
        return Double.isNaN(view.slope()) ? List.of(points) : List.of(points, trend(name, points, view.slope()));
    }

    /** Of the features that have neighbours, and so a point in the scatterplot. */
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
    public static Chart scatter(Message title, LocalView view) {
        return new Chart(
                title,
                view.ownLabel(),
                view.lagLabel(),
                view.hasQuadrants() ? Chart.Axes.QUADRANTS : Chart.Axes.LINEAR,
                withTrend(view, Message.of("Slope {0}", Formatting.number(view.slope()))));
    }

    /** One of many scatterplots, which share their axes and their legend. Its title gives the index. */
    public static Chart smallScatter(LocalView view, String lagLabel) {
        return new Chart(
                view.subject().append(": ", view.note()),
                Message.of("{0}, standardised", Message.of("Value")),
                Message.of(lagLabel),
                Chart.Axes.QUADRANTS,
                withTrend(view, Message.EMPTY));
    }

    /** The mirror image of the scatterplot, whose trend has slope 1 / I (Chen 2013). */
    public static Chart inverse(LocalView view) {
        Chart.Series points = points(view, view.lag(), view.own());
        Chart.Series trend = trend(Message.EMPTY, points(view, view.own(), view.lag()), view.slope());
        return new Chart(
                Message.of("Inverse scatterplot"),
                view.lagLabel(),
                view.ownLabel(),
                Chart.Axes.INVERSE_QUADRANTS,
                List.of(
                        points,
                        new Chart.Series(
                                Message.of("Slope {0}", "1/I = " + Formatting.number(1 / view.slope())),
                                Chart.Mark.LINE,
                                trend.y(),
                                trend.x())));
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
        return new Chart(
                Message.EMPTY,
                name,
                counted,
                Chart.Axes.LINEAR,
                Stream.concat(
                                Stream.of(bars),
                                IntStream.range(1, breaks.length - 1)
                                        .mapToObj(k -> new Chart.Series(
                                                Message.of("Breaks"),
                                                Chart.Mark.DASHED,
                                                new double[] {breaks[k], breaks[k]},
                                                heights)))
                        .toList());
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
        return Chart.of(
                title,
                Message.of("Standardised residual"),
                Message.of("Features"),
                bars,
                new Chart.Series(
                        Message.of("Normal"),
                        Chart.Mark.LINE,
                        x,
                        Vectors.of(
                                x.length,
                                k -> area * NormalDistribution.of(0, 1).density(x[k]))));
    }

    /** The distribution of a statistic under permutation, with its observed value; nothing if there were no draws. */
    public static List<Chart> permutations(String statistic, GlobalTest test, DoubleFunction<Message> p) {
        return test.isAnalytic()
                ? List.of()
                : List.of(distribution(Message.of("Permutation distribution"), statistic, test, p));
    }

    /** The distributions under the null hypotheses of a robust test, first the one that gives its p-value. */
    public static List<Chart> permutations(String statistic, RobustTest test, DoubleFunction<Message> p) {
        if (Double.isNaN(test.p())) {
            return List.of();
        }
        Chart spectral = distribution(
                        Message.of("If unrelated, each with its own pattern"), statistic, test.spectral(), p)
                .noting("Draws that keep each pattern can have several humps, from the signs of its main trends.");
        if (test.pairs().isEmpty()) {
            return List.of(spectral);
        }
        Chart pairs = distribution(
                Message.of("If the pairs lay at random"),
                statistic,
                test.pairs().get(),
                p);
        return test.pPairs() > test.spectral().p() ? List.of(pairs, spectral) : List.of(spectral, pairs);
    }

    private static Chart distribution(Message title, String statistic, GlobalTest test, DoubleFunction<Message> p) {
        Chart.Series underNull =
                test.isAnalytic() ? normalCurve(test) : bars(Message.count(test.draws().length, "draw"), test.draws());
        return Chart.of(
                title,
                Message.of(statistic),
                test.isAnalytic() ? Message.of("Density") : Message.of("Draws"),
                underNull,
                new Chart.Series(
                        Message.of("Observed {0}", Formatting.number(test.observed()))
                                .append(", ", p.apply(test.p())),
                        Chart.Mark.LINE,
                        new double[] {test.observed(), test.observed()},
                        new double[] {0, Vectors.largestMagnitude(underNull.y())}));
    }

    private static Chart.Series normalCurve(GlobalTest test) {
        var normal = NormalDistribution.of(test.expected(), Math.sqrt(test.variance()));
        double[] x = Vectors.of(161, k -> normal.getMean() + (k - 80) / 20.0 * normal.getStandardDeviation());
        return new Chart.Series(
                Message.of("Normal approximation"),
                Chart.Mark.DASHED,
                x,
                Vectors.of(x.length, k -> normal.density(x[k])));
    }
}
