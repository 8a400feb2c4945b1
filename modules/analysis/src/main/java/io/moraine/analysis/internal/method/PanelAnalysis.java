package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.layer.Column;
import io.moraine.analysis.internal.layer.Fields;
import io.moraine.analysis.internal.layer.Layer;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Sample;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.study.Verdict;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.Story;
import io.moraine.internal.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.internal.CrossCorrelation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.PanelAssociation;
import io.moraine.statistics.internal.PowerLaw;
import io.moraine.statistics.internal.SpaceTime;
import io.moraine.statistics.internal.Vectors;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The space-time cross-correlation of two variables, with the ordinary index of each period. */
public final class PanelAnalysis {
    /** Observations times permutations, up to which the test runs unasked. */
    private static final double CHEAP = 2e9;

    private PanelAnalysis() {}

    public static Outcome<PanelSummary> run(Layer layer, Request request) {
        var sample = new Sample(layer, request);
        PanelData data = PanelData.read(sample);
        int periods = data.times().length;
        String xName = request.get(Settings.X);
        String yName = request.get(Settings.Y);
        List<Study.Variable> variables = IntStream.range(0, 2 * periods)
                .mapToObj(v -> new Study.Variable(
                        (v < periods ? xName : yName) + " in " + data.period(v % periods),
                        (v < periods ? data.x() : data.y())[v % periods]))
                .toList();
        Study study = Study.withWeights(sample, variables, Study.FEWEST);
        study.requireLinks();
        double[][] x = IntStream.range(0, periods).mapToObj(study::values).toArray(double[][]::new);
        double[][] y =
                IntStream.range(periods, 2 * periods).mapToObj(study::values).toArray(double[][]::new);
        SpaceTime weights = spaceTime(study, data.times());
        Shuffle shuffle = request.get(Settings.SHUFFLE);
        Inference inference = inference(study, periods);
        Deviation deviation = study.deviation(Deviation.SAMPLE);
        var xy = PanelAssociation.of(x, y, weights, deviation, study.workers());
        var yx = PanelAssociation.of(y, x, weights, deviation, study.workers());
        double[] draws = xy.draws(shuffle, inference, study.workers());
        Layer table = byPeriod(study, data.times(), x, y);
        study.table(table);
        double[] r2xy = Charts.values(Fields.require(table, "R2_XY"), periods);
        double[] r2yx = Charts.values(Fields.require(table, "R2_YX"), periods);
        PowerLaw allometry = PowerLaw.fit(r2xy, r2yx);
        var s = new PanelSummary(
                xy.index(),
                yx.index(),
                periods,
                new PanelSummary.Fit(
                        xy.r2(), xy.test(draws, inference.alternative()).pPermutation()),
                new PanelSummary.Fit(
                        yx.r2(),
                        yx.test(yx.draws(shuffle, inference, study.workers()), inference.alternative())
                                .pPermutation()),
                allometry.exponent());
        CrossAnalysis.writeLocal(study, xName, yName, List.of(direction(xy), direction(yx)));
        study.story()
                .figure("Periods", periods + " (" + data.period(0) + " to " + data.period(periods - 1) + ")")
                .figure("SCI", s.sci())
                .figure(xName + " on " + yName, describe(s.xOnY()))
                .figure(yName + " on " + xName, describe(s.yOnX()))
                .figure("Allometric exponent", s.allometricExponent())
                .caveat(CrossAnalysis.CAVEAT)
                .plot("scatter", () -> List.of(scatter(xy, xName, yName), scatter(yx, yName, xName)))
                .plot(
                        "periods",
                        () -> List.of(
                                lines(
                                        "Indices by period",
                                        table,
                                        Map.of("PEARSON", "Pearson", "SCI", "SCI", "PARTIAL", "Partial")),
                                lines(
                                        "Fit by period",
                                        table,
                                        Map.of(
                                                "R2_XY",
                                                "R², " + xName + " on " + yName,
                                                "R2_YX",
                                                "R², " + yName + " on " + xName))))
                .plot(
                        "allometry",
                        () -> Double.isNaN(allometry.exponent())
                                ? List.of()
                                : List.of(allometry(r2xy, r2yx, allometry, xName, yName)))
                .plot("permutation", () -> Charts.permutations("SCI", s.sci(), draws));
        String finding = inference.global() == 0
                ? "The space-time index is " + Words.number(s.sci()) + "; it was not tested."
                : new Verdict(sample, Criterion.of(request, Alternative.ABSOLUTE), inference, "")
                        .of(
                                CrossAnalysis.claims(xName, yName),
                                "SCI = " + Words.number(s.sci()),
                                xy.test(draws, inference.alternative()));
        return study.finish(
                s,
                study.story()
                        .build(
                                "Space-time cross-correlation of " + xName + " and " + yName,
                                finding,
                                Story.Source.FITRIANI,
                                Story.Source.CHEN_2015));
    }

    private static SpaceTime spaceTime(Study study, double[] times) {
        var weights = new SpaceTime(
                study.matrix(),
                times,
                study.request().get(Settings.LAG),
                study.request().get(Settings.DEPENDENCE));
        if (weights.isTemporal()) {
            weights.firstGap().ifPresent(t -> study.sample()
                    .warn("Some successive periods, such as " + Words.number(times[t - 1], 12) + " and "
                            + Words.number(times[t], 12) + ", are more than --lag " + Words.number(weights.lag())
                            + " apart, and so are not linked."));
        }
        study.story()
                .convention(
                        "Dependence",
                        Words.option(weights.dependence())
                                + (weights.isTemporal() ? ", lag " + Words.number(weights.lag()) : ""));
        return weights;
    }

    /** Table 6 of Chen (2015), and so with that paper's deviation. */
    private static Layer byPeriod(Study study, double[] times, double[][] x, double[][] y) {
        Deviation deviation = study.request().deviation(Deviation.POPULATION);
        List<CrossSummary> each = IntStream.range(0, times.length)
                .mapToObj(t -> CrossCorrelation.of(x[t], y[t], study.matrix(), deviation, Inference.ANALYTIC)
                        .summary())
                .toList();
        BiFunction<String, ToDoubleFunction<CrossSummary>, Column> column =
                (name, part) -> Column.of(name, each.stream().mapToDouble(part).toArray());
        return Layer.table(
                "periods",
                times.length,
                List.of(
                        Column.of("PERIOD", times),
                        column.apply("PEARSON", CrossSummary::pearson),
                        column.apply("SCI", CrossSummary::sci),
                        column.apply("PARTIAL", CrossSummary::partial),
                        column.apply("R2_XY", c -> c.xOnY().r2()),
                        column.apply("R2_YX", c -> c.yOnX().r2())));
    }

    private static Inference inference(Study study, int periods) {
        Request request = study.request();
        int permutations = Testing.permutations(request);
        double observations = (double) periods * study.size();
        if (request.find(Settings.PERMUTATIONS).isEmpty() && observations * permutations > CHEAP) {
            study.sample()
                    .warn(
                            "Permutations are costly for so large a panel and were left out. Give --permutations to run them.");
            permutations = 0;
        }
        request.limits()
                .expectWork(observations * (4.0 * permutations + periods)
                        + 16 * periods * study.matrix().raw().productCost());
        var inference = new Inference(
                0,
                permutations,
                request.get(Settings.SEED),
                request.find(Settings.ALTERNATIVE).orElse(Alternative.ABSOLUTE));
        Shuffle shuffle = request.get(Settings.SHUFFLE);
        if (shuffle == Shuffle.PERIOD) {
            study.sample()
                    .warn(
                            "Shuffling each period by itself rejects far too often when series persist over time. Prefer --shuffle unit.");
        }
        study.story()
                .convention(
                        "Test",
                        permutations == 0
                                ? "none"
                                : Criterion.of(request, Alternative.ABSOLUTE).describe(permutations, inference.seed())
                                        + ", shuffled by " + Words.option(shuffle));
        return inference;
    }

    private static CrossAnalysis.Direction direction(PanelAssociation a) {
        return new CrossAnalysis.Direction(
                a.unitMeans(a.values()), a.unitMeans(a.lags()), a.unitIndices(), Double.NaN, null);
    }

    private static String describe(PanelSummary.Fit fit) {
        return "R2 " + Words.number(fit.r2())
                + (Double.isNaN(fit.pPermutation()) ? "" : ", p " + Words.number(fit.pPermutation(), 2));
    }

    private static Chart scatter(PanelAssociation a, String own, String other) {
        return new Chart(
                own + " with neighbours' " + other,
                own + ", standardised by period",
                "Space-time lag of " + other,
                Chart.Axes.QUADRANTS,
                List.of(
                        new Chart.Series("", Chart.Mark.POINTS, a.values(), a.lags()),
                        Charts.line("Slope " + Words.number(a.index()), a.values(), 0, a.index())));
    }

    private static Chart lines(String title, Layer table, Map<String, String> labels) {
        double[] times = Charts.values(table.columns().get(0), table.size());
        return new Chart(
                title,
                "Period",
                "",
                Chart.Axes.LINEAR,
                table.columns().stream()
                        .filter(c -> labels.containsKey(c.name()))
                        .map(c -> new Chart.Series(
                                labels.getOrDefault(c.name(), ""),
                                Chart.Mark.LINE_WITH_POINTS,
                                times,
                                Charts.values(c, table.size())))
                        .toList());
    }

    private static Chart allometry(double[] r2xy, double[] r2yx, PowerLaw law, String x, String y) {
        double[] ends = Charts.line("", r2xy, 0, 1).x();
        return new Chart(
                "Allometry of the two fits",
                "R², " + x + " on " + y,
                "R², " + y + " on " + x,
                Chart.Axes.LOG_LOG,
                List.of(
                        new Chart.Series("", Chart.Mark.POINTS, r2xy, r2yx),
                        new Chart.Series(
                                "Exponent " + Words.number(law.exponent()),
                                Chart.Mark.LINE,
                                ends,
                                Vectors.of(2, k -> law.at(ends[k])))));
    }
}
