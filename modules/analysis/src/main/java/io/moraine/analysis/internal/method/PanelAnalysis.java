package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Sample;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.study.Verdict;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.internal.CrossCorrelation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.PanelAssociation;
import io.moraine.statistics.internal.RobustTest;
import io.moraine.statistics.internal.SpaceTime;
import java.util.List;
import java.util.stream.IntStream;

/** The space-time cross-correlation of two variables, with the ordinary index of each period. */
public final class PanelAnalysis {
    /** Observations times permutations, up to which the paper's test runs unasked. */
    private static final double CHEAP = 2e9;

    private final Study study;
    private final Request request;
    private final PanelData data;
    private final int periods;
    private final String xName;
    private final String yName;
    private final SpaceTime weights;
    private final Criterion criterion;

    private PanelAnalysis(Layer layer, Request request) {
        this.request = request;
        var sample = new Sample(layer, request);
        data = PanelData.read(sample);
        periods = data.times().length;
        xName = request.get(Settings.X);
        yName = request.get(Settings.Y);
        criterion = Criterion.of(request, Alternative.ABSOLUTE);
        List<Study.Variable> variables = IntStream.range(0, 2 * periods)
                .mapToObj(v -> new Study.Variable(
                        (v < periods ? xName : yName) + " in " + data.period(v % periods),
                        (v < periods ? data.x() : data.y())[v % periods]))
                .toList();
        Dependence dependence = request.get(Settings.DEPENDENCE);
        if (dependence == Dependence.BOTH || dependence == Dependence.SPACE) {
            study = Study.withWeights(sample, variables, Study.FEWEST);
            study.requireLinks();
        } else {
            study = Study.inPlace(sample, variables);
        }
        weights = new SpaceTime(study.matrix(), data.times(), request.get(Settings.LAG), dependence);
    }

    public static Outcome<PanelSummary> run(Layer layer, Request request) {
        return new PanelAnalysis(layer, request).run();
    }

    private Outcome<PanelSummary> run() {
        double[][] x = IntStream.range(0, periods).mapToObj(study::values).toArray(double[][]::new);
        double[][] y =
                IntStream.range(periods, 2 * periods).mapToObj(study::values).toArray(double[][]::new);
        stateDependence();
        Inference inference = robustInference();
        Inference shuffles = shuffleInference();
        Deviation deviation = study.deviation(Deviation.SAMPLE);
        var xy = PanelAssociation.of(x, y, weights, deviation, study.workers());
        var yx = PanelAssociation.of(y, x, weights, deviation, study.workers());
        RobustTest robust =
                xy.robustTest(yx, weights, study.space().graph(study.matrix().raw()), inference);
        var charts = new PanelCharts(xName, yName, byPeriod(x, y));
        var s = new PanelSummary(
                xy.index(),
                yx.index(),
                periods,
                fit(xy, shuffles),
                fit(yx, shuffles),
                charts.allometry().exponent(),
                robust.spectral().p(),
                robust.pPairs(),
                robust.p());

        String whose = weights.isSpatial() ? "neighbours'" : "its own";
        new BothDirections(study, xName, yName, direction(xy), direction(yx)).untested(whose);
        study.table(charts.periods());

        study.story()
                .figure("Periods", periods + " (" + data.period(0) + " to " + data.period(periods - 1) + ")")
                .figure("SCI", s.sci())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .figure("Lag of " + yName + " on " + xName, describe(s.xOnY(), xName))
                .figure("Lag of " + xName + " on " + yName, describe(s.yOnX(), yName))
                .figure("Allometric exponent", s.allometricExponent())
                .caveat((weights.isSpatial()
                                ? CrossAnalysis.CAVEAT
                                : "Neighbours play no part in this index, and a link is no proof of cause.")
                        + " Rely on the robust p: the shuffle of one field rejects far too often on regional data.")
                .plot(
                        "scatter",
                        () -> List.of(
                                PanelCharts.scatter(xy, charts.x(), whose + " " + charts.y()),
                                PanelCharts.scatter(yx, charts.y(), whose + " " + charts.x())))
                .plot("periods", charts::byPeriod)
                .plot("allometry", charts::allometryChart)
                .plot("permutation", () -> Charts.permutations("SCI", robust, criterion::quote));
        String finding = new Verdict(study.sample(), criterion, inference, Testing.remedy(inference))
                        .of(CrossAnalysis.claims(xName, yName, where()), "SCI = " + Words.number(s.sci()), robust)
                + CrossAnalysis.coincidence(robust, criterion);
        String title = (weights.isSpatial() ? "Space-time cross-correlation of " : "Correlation in place of ") + xName
                + " and " + yName;
        return study.finish(
                s,
                study.story()
                        .build(
                                title,
                                finding,
                                Story.Source.FITRIANI,
                                Story.Source.CHEN_2015,
                                Story.Source.WAGNER_DRAY));
    }

    private String where() {
        if (weights.isSpatial()) {
            return "nearby";
        }
        return weights.spansPeriods() ? "in the same place at about the same time" : "in the same place and period";
    }

    private void stateDependence() {
        if (weights.isTemporal()) {
            weights.firstGap().ifPresent(t -> study.sample()
                    .warn("Some successive periods, such as " + data.period(t - 1) + " and " + data.period(t)
                            + ", are more than --lag " + Words.number(weights.lag())
                            + " apart, and so are not linked."));
        }
        study.story()
                .convention(
                        "Dependence",
                        Words.option(weights.dependence())
                                + (weights.isTemporal() ? ", lag " + Words.number(weights.lag()) : ""));
    }

    private boolean isFutile() {
        return weights.isSpatial() && study.matrix().isUniform();
    }

    private Inference robustInference() {
        int permutations = Testing.permutations(request);
        double product = periods * study.matrix().raw().productCost();
        int pairs = weights.isSpatial() ? Testing.global(request, product) : 0;
        // The Lanczos steps take about 2,000 for each observation, and Mantel's moments 3 for each pair of periods.
        request.limits().expectWork((16 + 4.0 * pairs) * product + (2000 + 3.0 * periods) * periods * study.size());
        study.story()
                .convention(
                        "Global test",
                        isFutile()
                                ? Testing.FUTILE
                                : criterion.describe(permutations, request.get(Settings.SEED))
                                        + (weights.isSpatial() && pairs < permutations
                                                ? "; pairs are analytic, unless --global-permutations is given"
                                                : ""));
        return new Inference(permutations, pairs, request.get(Settings.SEED), criterion.alternative());
    }

    private Inference shuffleInference() {
        int permutations = Testing.permutations(request);
        double observations = (double) periods * study.size();
        boolean wanted =
                Testing.isAsked(request) || request.get(Settings.GLOBAL_TEST) || observations * permutations <= CHEAP;

        int draws = wanted && !isFutile() ? permutations : 0;
        request.limits().expectWork(4 * observations * draws);
        Shuffle shuffle = request.get(Settings.SHUFFLE);
        if (draws > 0) {
            study.story().convention("Shuffle of one field", "by " + Words.option(shuffle));
        }
        if (draws > 0 && shuffle == Shuffle.PERIOD) {
            study.sample()
                    .warn(
                            "Shuffling each period by itself rejects far too often when series persist over time. The robust p and the finding do not use it.");
        }
        return new Inference(0, draws, request.get(Settings.SEED), criterion.alternative());
    }

    private PanelSummary.Fit fit(PanelAssociation direction, Inference shuffles) {
        return new PanelSummary.Fit(
                direction.r2(), direction.pShuffled(request.get(Settings.SHUFFLE), shuffles, study.workers()));
    }

    /** Table 6 of Chen (2015), and so with that paper's deviation. */
    private Layer byPeriod(double[][] x, double[][] y) {
        Deviation deviation = request.deviation(Deviation.POPULATION);
        double[][] columns = new double[5][periods];
        for (int t = 0; t < periods; t++) {
            var cross = CrossCorrelation.of(x[t], y[t], study.matrix(), deviation, Inference.ANALYTIC);
            columns[0][t] = cross.pearson();
            columns[1][t] = cross.sci();
            columns[2][t] = cross.pearson() - cross.sci();
            columns[3][t] = Vectors.r2(cross.xy().own(), cross.xy().lag());
            columns[4][t] = Vectors.r2(cross.yx().own(), cross.yx().lag());
        }
        return Layer.table(
                "periods",
                periods,
                List.of(
                        Column.of("PERIOD", data.times()),
                        Column.of("PEARSON", columns[0]),
                        Column.of("SCI", columns[1]),
                        Column.of("PARTIAL", columns[2]),
                        Column.of("R2_XY", columns[3]),
                        Column.of("R2_YX", columns[4])));
    }

    private static BothDirections.Direction direction(PanelAssociation a) {
        return new BothDirections.Direction(
                a.unitMeans(a.values()), a.unitMeans(a.lags()), a.unitIndices(), Double.NaN);
    }

    private static String describe(PanelSummary.Fit fit, String shuffled) {
        return "R2 " + Words.number(fit.r2())
                + (Double.isNaN(fit.pPermutation())
                        ? ""
                        : ", " + Words.p("p", fit.pPermutation(), 2) + " if " + shuffled + " were noise");
    }
}
