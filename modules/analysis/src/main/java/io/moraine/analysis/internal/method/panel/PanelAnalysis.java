package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.BothDirections;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.CrossFindings;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Inference;
import io.moraine.statistics.PanelAssociation;
import io.moraine.statistics.PanelCorrelation;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.RobustTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;
import java.util.function.IntPredicate;

/** The space-time cross-correlation of two variables, with the ordinary index of each period. */
public final class PanelAnalysis implements Analysis<PanelStudy, PanelCorrelation, PanelSummary> {
    public static final Method<PanelSummary> METHOD = Method.named("panel", new PanelAnalysis())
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
            .plot("scatter", PanelAnalysis::scatter)
            .plot("periods", a -> charts(a.data().data(), a.result()).byPeriod())
            .plot("allometry", a -> charts(a.data().data(), a.result()).allometryChart())
            .plot(
                    "permutation",
                    a -> Charts.permutations(
                            "SCI", a.result().robustTest(), a.data().study()))
            .process(
                    "PanelCrossCorrelation",
                    "Space-time cross-correlation",
                    "Adds each unit's part of the panel index of x and y, with its test and a cluster label, from a long table or from columns such as GDP2014.")
            .build();

    private PanelAnalysis() {}

    @Override
    public PanelStudy prepare(Layer layer, Request request, RunContext context) {
        return PanelStudy.prepare(new SampleBuilder(layer, request, context));
    }

    @Override
    public PanelCorrelation compute(PanelStudy prepared, Workers workers) {
        Study study = prepared.study();
        int periods = prepared.periods();
        Inference inference = study.inference(workers).shuffle(study.request().get(PanelOptions.SHUFFLE));
        return PanelCorrelation.of(
                study.values(0, periods), study.values(periods, 2 * periods), prepared.weights(), inference);
    }

    @Override
    public Conclusion conclude(PanelStudy prepared, PanelCorrelation panel) {
        return prepared.study().testSettings().conclude(panel.robustTest(), Conclusion.POSITIVE, Conclusion.NEGATIVE);
    }

    private static List<Chart> scatter(Presented<PanelStudy, PanelCorrelation> run) {
        PanelStudy prepared = run.data();
        Message x = prepared.data().x().name();
        Message y = prepared.data().y().name();
        NormalizedMatrix matrix = WeightsInternals.matrix(prepared.study().weights());
        IntPredicate isolate = prepared.isSpatial() ? matrix::isIsolate : unit -> false;
        return List.of(
                PanelCharts.scatter(run.result().xy(), x, prepared.whose(), y, isolate),
                PanelCharts.scatter(run.result().yx(), y, prepared.whose(), x, isolate));
    }

    private static PanelCharts charts(PanelData data, PanelCorrelation panel) {
        return new PanelCharts(data.x().name(), data.y().name(), byPeriod(data, panel), data.periods());
    }

    private static Layer byPeriod(PanelData data, PanelCorrelation panel) {
        return new TableBuilder<>(panel.periods())
                .add(data.column())
                .numbers("PEARSON", PanelCorrelation.Period::pearson)
                .numbers("SCI", PanelCorrelation.Period::sci)
                .numbers("PARTIAL", period -> period.pearson() - period.sci())
                .numbers("R2_XY", PanelCorrelation.Period::r2XY)
                .numbers("R2_YX", PanelCorrelation.Period::r2YX)
                .build("periods");
    }

    private static void addLocalResults(OutcomeBuilder outcome, PanelStudy prepared, PanelCorrelation panel) {
        Message x = prepared.data().x().name();
        Message y = prepared.data().y().name();
        var both = new BothDirections(outcome, x, y, direction(panel.xy()), direction(panel.yx()));
        if (!prepared.isSpatial()) {
            both.untested(prepared.whose());
            return;
        }
        both.tested(d -> PanelClusters.of(d == 0 ? panel.xy() : panel.yx(), d == 0 ? x : y, d == 0 ? y : x));
        outcome.presentation()
                .convention(
                        Topic.CLUSTERS,
                        "mark where a unit's series matches or opposes its neighbours' unusually closely, not a link between the fields")
                .convention(Topic.TOGETHER_OR_APART, "by the swings over time, rather than by the means");
    }

    private static BothDirections.Direction direction(PanelAssociation a) {
        return new BothDirections.Direction(a.unitScores(), a.unitLags(), a.unitIndices(), Double.NaN);
    }

    @Override
    public Outcome<PanelSummary> present(
            PanelStudy prepared, PanelCorrelation panel, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(prepared.study(), conclusion, context);
        addLocalResults(outcome, prepared, panel);
        PanelData data = prepared.data();
        Message x = data.x().name();
        Message y = data.y().name();
        PanelSummary s = panel.summary();
        outcome.table(byPeriod(data, panel));
        Message span = Message.of("{0} to {1}", data.period(0), data.period(prepared.periods() - 1));
        String title = prepared.isSpatial() ? "Space-time cross-correlation of {0}" : "Correlation in place of {0}";
        String where = prepared.isSpatial()
                ? "nearby"
                : prepared.linksPeriods() ? "in the same place at about the same time" : "in the same place and period";
        RobustTest test = panel.robustTest();
        Message finding =
                new GlobalFinding(outcome).of(CrossFindings.of(x, y, where), Headline.of("SCI", "SCI", s.sci()), test);
        String caveat = prepared.isSpatial()
                ? CrossFindings.CAVEAT
                : "Neighbours play no part in this index, and a link is no proof of cause.";
        outcome.presentation()
                .title(Message.of(title, x.append(" and ", y)).append(", ", span))
                .finding(finding.append(
                        " ", CrossFindings.coincidence(test, prepared.study().testSettings())))
                .sources(Presentation.Source.FITRIANI, Presentation.Source.CHEN_2015, Presentation.Source.WAGNER_DRAY)
                .number("Periods", "{0} ({1})", prepared.periods(), span)
                .number("SCI", s.sci())
                .robust(s.pRobust(), s.pSpectral(), s.pPairs())
                .number(Message.of("Lag of {0} on {1}", y, x), describe(s.xOnY(), x))
                .number(Message.of("Lag of {0} on {1}", x, y), describe(s.yOnX(), y))
                .number("Allometric exponent", s.allometricExponent())
                .caveat(caveat
                        + " Rely on the robust p: the shuffle of one field rejects far too often on regional data.");
        return outcome.build(s);
    }

    private static Message describe(PanelSummary.Fit fit, Message shuffled) {
        String template = Double.isNaN(fit.pPermutation()) ? "R2 {0}" : "R2 {0}, {1} if {2} were noise";
        return Message.of(template, Formatting.number(fit.r2()), Formatting.p("p", fit.pPermutation(), 2), shuffled);
    }
}
