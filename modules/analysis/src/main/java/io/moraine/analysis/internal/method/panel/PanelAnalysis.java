package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.study.BothDirections;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.CrossFindings;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.PanelAssociation;
import io.moraine.statistics.PanelCorrelation;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.SpaceTime;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Backing;
import io.moraine.support.text.Formatting;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The space-time cross-correlation of two variables, with the ordinary index of each period. */
public final class PanelAnalysis implements Analysis<PanelSummary> {
    public static final Method<PanelSummary> METHOD = Method.named("panel", PanelAnalysis::new)
            .help(
                    "Cross-correlation over space and time, from a long table or wide columns.",
                    "states.geojson --table panel.csv --id STATE --time YEAR --x GROWTH --y UNEMP")
            .requires(StudyOptions.X, StudyOptions.Y)
            .takes(PanelOptions.ALL)
            .takes(VariableOptions.ALL)
            .takes(WeightsOptions.ALL)
            .takes(PanelOptions.SPATIAL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.CLUSTERS)
            .takes(PanelOptions.CORRECTION, StudyOptions.GLOBAL_TEST)
            .table("periods", "The ordinary indices of each period.")
            .plot(
                    "scatter",
                    a -> List.of(
                            PanelCharts.scatter(a.panel.xy(), a.x, a.whose() + " " + a.y, a::isIsolate),
                            PanelCharts.scatter(a.panel.yx(), a.y, a.whose() + " " + a.x, a::isIsolate)))
            .plot("periods", a -> a.charts.byPeriod())
            .plot("allometry", a -> a.charts.allometryChart())
            .plot("permutation", a -> Charts.permutations("SCI", a.panel.robustTest(), a.testSettings::quote))
            .process(
                    "PanelCrossCorrelation",
                    "Space-time cross-correlation",
                    "Adds each unit's part of the panel index of x and y, with its test and a cluster label, from a long table or from columns such as GDP2014.")
            .build();

    private final Study study;
    private final Request request;
    private final PanelData data;
    private final int periods;
    private final String x;
    private final String y;
    private final Dependence dependence;
    private final SpaceTime weights;
    private final TestSettings testSettings;
    private final int pairDraws;
    private final PanelCorrelation panel;
    private final PanelCharts charts;

    private PanelAnalysis(Layer layer, Request request) {
        this.request = request;
        var sample = new Sample(layer, request);
        data = PanelData.read(sample);
        periods = data.times().length;
        x = data.x().name();
        y = data.y().name();
        dependence = request.get(PanelOptions.DEPENDENCE);
        testSettings = TestSettings.of(request, Alternative.ABSOLUTE);
        List<Study.Variable> variables = data.variables();
        if (dependence.isSpatial()) {
            study = Study.withWeights(sample, variables, Study.FEWEST);
            study.requireLinks();
            study.checkCircularity();
        } else {
            study = Study.inPlace(sample, variables);
        }
        weights = SpaceTime.of(study.weights(), data.times())
                .lag(request.get(PanelOptions.LAG))
                .dependence(dependence);
        PermutationPlan plan = StudyOptions.plan(request);
        pairDraws = dependence.isSpatial() ? plan.pairs(study.rawWeights(), periods) : 0;
        stateDependence();
        stateTests(plan);
        panel = PanelCorrelation.of(
                values(0),
                values(periods),
                weights,
                study.inference(Deviation.SAMPLE).shuffle(request.get(PanelOptions.SHUFFLE)));
        charts = new PanelCharts(x, y, byPeriod(), data.periods());
    }

    private double[][] values(int first) {
        return IntStream.range(first, first + periods).mapToObj(study::values).toArray(double[][]::new);
    }

    private void stateDependence() {
        String lag = Formatting.number(request.get(PanelOptions.LAG));
        if (dependence.isTemporal()) {
            IntStream.range(1, periods)
                    .filter(t -> !weights.follows(t))
                    .findFirst()
                    .ifPresent(t -> study.sample()
                            .warn((linksPeriods() ? "Some" : "All")
                                    + " successive periods, such as " + data.period(t - 1) + " and " + data.period(t)
                                    + ", are more than {--lag " + lag + "} apart, and so are not linked. {--lag "
                                    + Formatting.number(data.times()[t] - data.times()[t - 1]) + "} links those two."));
        }
        study.presentation()
                .convention(
                        "Dependence",
                        (dependence == Dependence.BOTH ? "space and time" : Formatting.option(dependence))
                                + (dependence.isTemporal()
                                        ? ", lag " + lag + (data.unit().isEmpty() ? "" : " in " + data.unit() + "s")
                                                + (linksPeriods() ? "" : ", which links no periods")
                                        : ""));
    }

    private void stateTests(PermutationPlan plan) {
        boolean futile = dependence.isSpatial() && study.weights().isUniform();
        double observations = (double) periods * study.size();
        int shuffles = futile ? 0 : plan.shuffles(observations);
        // The Lanczos steps take about 2,000 for each observation, and Mantel's moments 3 for each pair of periods.
        request.expectWork((16 + 4.0 * pairDraws) * periods * study.rawWeights().productCost()
                + (2000 + 3.0 * periods) * observations);
        request.expectWork(4 * observations * shuffles);
        String analytic = dependence.isSpatial() && pairDraws < plan.permutations()
                ? "; pairs are analytic, unless {--global-permutations} is given"
                : "";
        study.presentation()
                .convention(
                        "Global test",
                        futile ? TestConventions.FUTILE : testSettings.describe(plan.permutations()) + analytic);
        Shuffle shuffle = request.get(PanelOptions.SHUFFLE);
        if (shuffles > 0) {
            study.presentation().convention("Shuffle of one field", "by " + Formatting.option(shuffle));
        }
        if (shuffles > 0 && shuffle == Shuffle.PERIOD) {
            study.sample()
                    .warn(
                            "Shuffling each period by itself rejects far too often when series persist over time. The robust p and the finding do not use it.");
        }
    }

    private Layer byPeriod() {
        BiFunction<String, ToDoubleFunction<PanelCorrelation.Period>, Column> column = (name, part) ->
                Column.of(name, panel.periods().stream().mapToDouble(part).toArray());
        return Layer.table(
                "periods",
                periods,
                List.of(
                        data.column(),
                        column.apply("PEARSON", PanelCorrelation.Period::pearson),
                        column.apply("SCI", PanelCorrelation.Period::sci),
                        column.apply("PARTIAL", period -> period.pearson() - period.sci()),
                        column.apply("R2_XY", PanelCorrelation.Period::r2XY),
                        column.apply("R2_YX", PanelCorrelation.Period::r2YX)));
    }

    @Override
    public void addAttributes() {
        var both = new BothDirections(study, x, y, direction(panel.xy()), direction(panel.yx()));
        if (!dependence.isSpatial()) {
            both.untested(whose());
            return;
        }
        var testing = new TestConventions(study, TestConventions.Kind.SERIES);
        int drawn = study.rawWeights().hasEqualRows()
                ? 1
                : (int) Math.min(PermutationPlan.HEAVIEST, study.weights().links() / study.size() + 1);
        request.expectWork((double) drawn * testing.permutations() * periods * study.size());
        both.tested(testing, d -> PanelClusters.of(d == 0 ? panel.xy() : panel.yx(), d == 0 ? x : y, d == 0 ? y : x));
        study.presentation()
                .convention(
                        "Clusters",
                        "mark where a unit's series matches or opposes its neighbours' unusually closely, not a link between the fields")
                .convention("Together or apart", "by the swings over time, rather than by the means");
    }

    private static BothDirections.Direction direction(PanelAssociation a) {
        return new BothDirections.Direction(a.unitScores(), a.unitLags(), a.unitIndices(), Double.NaN);
    }

    @Override
    public Outcome<PanelSummary> describe() {
        PanelSummary s = panel.summary();
        study.table(charts.periods());
        study.presentation()
                .figure("Periods", periods + " (" + data.period(0) + " to " + data.period(periods - 1) + ")")
                .figure("SCI", s.sci())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .figure("Lag of " + y + " on " + x, spell(s.xOnY(), x))
                .figure("Lag of " + x + " on " + y, spell(s.yOnX(), y))
                .figure("Allometric exponent", s.allometricExponent())
                .caveat((dependence.isSpatial()
                                ? CrossFindings.CAVEAT
                                : "Neighbours play no part in this index, and a link is no proof of cause.")
                        + " Rely on the robust p: the shuffle of one field rejects far too often on regional data.");
        String verdict = GlobalFinding.withGlobalOption(study.sample(), testSettings, pairDraws)
                        .of(CrossFindings.of(x, y, where()), "SCI = " + Formatting.number(s.sci()), panel.robustTest())
                + CrossFindings.coincidence(panel.robustTest(), testSettings);
        String title = (dependence.isSpatial() ? "Space-time cross-correlation of " : "Correlation in place of ") + x
                + " and " + y + ", " + data.periods().get(0).label() + " to "
                + data.periods().get(periods - 1).label();
        return study.finish(
                s,
                study.presentation()
                        .build(
                                title,
                                verdict,
                                Presentation.Source.FITRIANI,
                                Presentation.Source.CHEN_2015,
                                Presentation.Source.WAGNER_DRAY));
    }

    private boolean linksPeriods() {
        return IntStream.range(1, periods).anyMatch(weights::follows);
    }

    private boolean isIsolate(int unit) {
        return dependence.isSpatial() && Backing.of(study.weights()).isIsolate(unit);
    }

    private String whose() {
        return dependence.isSpatial() ? "neighbours'" : "its own";
    }

    private String where() {
        if (dependence.isSpatial()) {
            return "nearby";
        }
        return linksPeriods() ? "in the same place at about the same time" : "in the same place and period";
    }

    private static String spell(PanelSummary.Fit fit, String shuffled) {
        return "R2 " + Formatting.number(fit.r2())
                + (Double.isNaN(fit.pPermutation())
                        ? ""
                        : ", " + Formatting.p("p", fit.pPermutation(), 2) + " if " + shuffled + " were noise");
    }
}
