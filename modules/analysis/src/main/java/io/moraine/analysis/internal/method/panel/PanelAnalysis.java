package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.sample.SampleBuilder;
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
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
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
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.access.WeightsInternals;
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
                            PanelCharts.scatter(a.panel.xy(), a.x, a.whose(), a.y, a::isIsolate),
                            PanelCharts.scatter(a.panel.yx(), a.y, a.whose(), a.x, a::isIsolate)))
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
    private final Message x;
    private final Message y;
    private final Dependence dependence;
    private final SpaceTime weights;
    private final TestSettings testSettings;
    private final int pairDraws;
    private final PanelCorrelation panel;
    private final PanelCharts charts;

    private PanelAnalysis(Layer layer, Request request) {
        this.request = request;
        var sample = new SampleBuilder(layer, request);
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
                            .warn(
                                    "{0} successive periods, such as {1} and {2}, are more than {--lag {3}} apart, and so are not linked. {--lag {4}} links those two.",
                                    linksPeriods() ? Message.of("Some") : Message.of("All"),
                                    data.period(t - 1),
                                    data.period(t),
                                    lag,
                                    Formatting.number(data.times()[t] - data.times()[t - 1])));
        }
        Message kind = dependence == Dependence.BOTH
                ? Message.of("space").append(" and ", Message.of("time"))
                : Message.of(Formatting.option(dependence));
        Message reach =
                Message.of("lag {0}", lag).append(" in ", Message.of(data.unit().isEmpty() ? "" : data.unit() + "s"));
        study.presentation()
                .convention(
                        Topic.DEPENDENCE,
                        dependence.isTemporal()
                                ? kind.append(", ", reach).clause(linksPeriods() ? "" : "which links no periods")
                                : kind);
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
                ? "pairs are analytic, unless {--global-permutations} is given"
                : "";
        study.presentation()
                .convention(
                        futile
                                ? Convention.of(Topic.GLOBAL_TEST, TestConventions.FUTILE.text())
                                : Convention.of(Topic.GLOBAL_TEST, testSettings.describe(plan.permutations()))
                                        .withAdvice(analytic));
        Shuffle shuffle = request.get(PanelOptions.SHUFFLE);
        if (shuffles > 0) {
            study.presentation().convention(Topic.SHUFFLE_OF_ONE_FIELD, "by {0}", Formatting.option(shuffle));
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
                        Topic.CLUSTERS,
                        "mark where a unit's series matches or opposes its neighbours' unusually closely, not a link between the fields")
                .convention(Topic.TOGETHER_OR_APART, "by the swings over time, rather than by the means");
    }

    private static BothDirections.Direction direction(PanelAssociation a) {
        return new BothDirections.Direction(a.unitScores(), a.unitLags(), a.unitIndices(), Double.NaN);
    }

    @Override
    public Outcome<PanelSummary> describe() {
        PanelSummary s = panel.summary();
        study.table(charts.periods());
        study.presentation()
                .figure("Periods", Message.of("{0} ({1} to {2})", periods, data.period(0), data.period(periods - 1)))
                .figure("SCI", s.sci())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .figure(Message.of("Lag of {0} on {1}", y, x), spell(s.xOnY(), x))
                .figure(Message.of("Lag of {0} on {1}", x, y), spell(s.yOnX(), y))
                .figure("Allometric exponent", s.allometricExponent())
                .caveat((dependence.isSpatial()
                                ? CrossFindings.CAVEAT
                                : "Neighbours play no part in this index, and a link is no proof of cause.")
                        + " Rely on the robust p: the shuffle of one field rejects far too often on regional data.");
        Message finding = GlobalFinding.withGlobalOption(study.sample(), testSettings, pairDraws)
                .of(CrossFindings.of(x, y, where()), Headline.of("SCI", "SCI", s.sci()), panel.robustTest())
                .append(" ", CrossFindings.coincidence(panel.robustTest(), testSettings));
        Message title = Message.of(
                        dependence.isSpatial() ? "Space-time cross-correlation of {0}" : "Correlation in place of {0}",
                        x.append(" and ", y))
                .clause("{0} to {1}", data.period(0), data.period(periods - 1));
        return study.finish(
                s,
                study.presentation()
                        .build(
                                title,
                                finding,
                                Presentation.Source.FITRIANI,
                                Presentation.Source.CHEN_2015,
                                Presentation.Source.WAGNER_DRAY));
    }

    private boolean linksPeriods() {
        return IntStream.range(1, periods).anyMatch(weights::follows);
    }

    private boolean isIsolate(int unit) {
        return dependence.isSpatial()
                && WeightsInternals.matrix(study.weights()).isIsolate(unit);
    }

    private String whose() {
        return dependence.isSpatial() ? "neighbours'" : "its own";
    }

    private Message where() {
        if (dependence.isSpatial()) {
            return Message.of("nearby");
        }
        return linksPeriods()
                ? Message.of("in the same place at about the same time")
                : Message.of("in the same place and period");
    }

    private static Message spell(PanelSummary.Fit fit, Message shuffled) {
        return Message.of(
                "R2 {0}{1}",
                Formatting.number(fit.r2()),
                Double.isNaN(fit.pPermutation())
                        ? Message.EMPTY
                        : Message.of(", {0} if {1} were noise", Formatting.p("p", fit.pPermutation(), 2), shuffled));
    }
}
