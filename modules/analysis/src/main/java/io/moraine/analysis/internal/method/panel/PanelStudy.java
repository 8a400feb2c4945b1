package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Topic;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.statistics.SpaceTime;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;

/** The prepared data of a panel: its variables in each period, and the weights that link its observations. */
record PanelStudy(Study study, PanelData data, SpaceTime weights) {
    static PanelStudy prepare(SampleBuilder sample) {
        Request request = sample.request();
        PanelData data = PanelData.read(sample);
        Dependence dependence = request.get(PanelOptions.DEPENDENCE);
        var builder = new StudyBuilder(sample, data.variables());
        Study weighed = (dependence.isSpatial() ? builder.weigh() : builder.weighAside()).build();
        SpaceTime weights = SpaceTime.of(weighed.weights(), data.times())
                .lag(request.get(PanelOptions.LAG))
                .dependence(dependence);
        int pairDraws = dependence.isSpatial()
                ? weighed.plan().pairs(weighed.rawWeights(), data.periods().size())
                : 0;
        TestSettings settings = TestSettings.of(request, Alternative.ABSOLUTE);
        var draft = new PanelStudy(weighed.withGlobalTest(settings, pairDraws), data, weights);
        builder.state(draft.describeDependence(sample));
        draft.planTests(builder, sample.context());
        return new PanelStudy(builder.build().withGlobalTest(settings, pairDraws), data, weights);
    }

    int periods() {
        return data.periods().size();
    }

    boolean isSpatial() {
        return study.request().get(PanelOptions.DEPENDENCE).isSpatial();
    }

    boolean linksPeriods() {
        return IntStream.range(1, periods()).anyMatch(weights::follows);
    }

    /** Says in a title where the other variable is taken: at the neighbours, or in the same place. */
    String whose() {
        return isSpatial() ? "neighbours'" : "its own";
    }

    private Convention describeDependence(SampleBuilder sample) {
        Dependence dependence = study.request().get(PanelOptions.DEPENDENCE);
        Message kind = dependence == Dependence.BOTH
                ? Message.of("space").append(" and ", Message.of("time"))
                : Message.of(Formatting.option(dependence));
        if (!dependence.isTemporal()) {
            return Convention.of(Topic.DEPENDENCE, kind);
        }
        String lag = Formatting.number(study.request().get(PanelOptions.LAG));
        String unlinked = (linksPeriods() ? "Some" : "All")
                + " successive periods, such as {0} and {1}, are more than {--lag {2}} apart, and so are not linked. {--lag {3}} links those two.";
        IntStream.range(1, periods())
                .filter(t -> !weights.follows(t))
                .findFirst()
                .ifPresent(t -> {
                    String gap = Formatting.number(data.times()[t] - data.times()[t - 1]);
                    sample.warn(unlinked, data.period(t - 1), data.period(t), lag, gap);
                });
        Message reach =
                Message.of("lag {0}", lag).append(" in ", Message.of(data.unit().isEmpty() ? "" : data.unit() + "s"));
        return Convention.of(
                Topic.DEPENDENCE, kind.append(", ", reach).clause(linksPeriods() ? "" : "which links no periods"));
    }

    private void planTests(StudyBuilder builder, RunContext context) {
        PermutationPlan plan = study.plan();
        RawMatrix raw = study.rawWeights();
        boolean untestable = isSpatial() && study.weights().isUniform();
        double observations = (double) periods() * study.size();
        int shuffles = untestable ? 0 : plan.shuffles(observations);
        // The Lanczos steps take about 2,000 for each observation, and Mantel's moments 3 for each pair of periods.
        context.expectWork((16 + 4.0 * study.globalPermutations()) * periods() * raw.productCost()
                + (2000 + 3.0 * periods()) * observations);
        context.expectWork(4 * observations * shuffles);
        boolean analytic = isSpatial() && study.globalPermutations() < plan.permutations();
        Convention test = Convention.of(Topic.GLOBAL_TEST, study.testSettings().describe(plan.permutations()))
                .withAdvice(analytic ? "pairs are analytic, unless {--global-permutations} is given" : "");
        builder.state(untestable ? Convention.of(Topic.GLOBAL_TEST, StudyBuilder.NO_TEST) : test);
        Shuffle shuffle = study.request().get(PanelOptions.SHUFFLE);
        if (shuffles > 0) {
            builder.state(Convention.of(Topic.SHUFFLE_OF_ONE_FIELD, "by " + Formatting.option(shuffle)));
        }
        if (shuffles > 0 && shuffle == Shuffle.PERIOD) {
            context.warn(
                    "Shuffling each period by itself rejects far too often when series persist over time. The robust p and the finding do not use it.");
        }
        builder.standardise(Deviation.SAMPLE);
        if (isSpatial()) {
            builder.planTests(StudyBuilder.Tests.SERIES);
            double drawn =
                    raw.hasEqualRows() ? 1 : Math.min(PermutationPlan.HEAVIEST, (int) (raw.links() / study.size()) + 1);
            context.expectWork(drawn * plan.permutations() * observations);
        }
    }
}
