package io.moraine.analysis.internal.method.geary;

import io.moraine.InputException;
import io.moraine.analysis.internal.indices.IndexTableDriver;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.JointGeary;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import java.util.List;

/** Geary's C of several fields together. */
final class JointGearyAnalysis implements Analysis<JointGearyAnalysis.Data, JointGeary, GearySummary> {
    private static final Category ALIKE =
            new Category(Category.ALIKE.label(), "Like its neighbours", Category.Role.HIGH_HIGH);

    /** {@code fields} names the variables, with the span of any that has periods. */
    record Data(Study study, Message fields) {}

    static Method.Builder<Data, JointGeary, GearySummary> declare() {
        return Method.named("geary", new JointGearyAnalysis())
                .plot("scatter", a -> List.of(Charts.scatter("Features and their neighbours", a.view())))
                .plot(
                        "permutation",
                        a -> Charts.permutations(
                                "Geary's C", a.result().test(), a.data().study()));
    }

    @Override
    public Data prepare(Layer layer, Request request, RunContext context) {
        if (request.all(WeightsOptions.WEIGHTS).size() > 1) {
            throw new InputException("{--joint} takes one kind of {--weights}.");
        }
        var sample = new SampleBuilder(layer, request, context);
        List<Series> named = new Variables(sample).all(request.atLeastOne(IndexTableDriver.FIELDS));
        List<TimeSlice> slices =
                named.stream().flatMap(series -> series.slices().stream()).toList();
        if (slices.size() < 2) {
            throw new InputException("{--joint} needs two or more fields or periods. Repeat {--field}.");
        }
        Study study = new StudyBuilder(sample, Study.Variable.of(slices))
                .weigh()
                .planTests(StudyBuilder.Tests.NONLINEAR)
                .standardise(Deviation.SAMPLE)
                .build();
        double local = (double) study.plan().permutations() * study.size();
        context.expectWork(slices.size()
                * (local + 4.0 * study.globalPermutations() * study.rawWeights().productCost()));
        return new Data(
                study, Message.list(named.stream().map(JointGearyAnalysis::name).toList()));
    }

    private static Message name(Series series) {
        return series.slices().size() > 1
                ? Message.of("{0} from {1}", series.name(), series.span())
                : series.first().name();
    }

    @Override
    public JointGeary compute(Data data, Workers workers) {
        Study study = data.study();
        return Autocorrelation.jointGeary(
                study.values(0, study.variables().size()), study.weights(), study.inference(workers));
    }

    @Override
    public Conclusion conclude(Data data, JointGeary geary) {
        return data.study().testSettings().conclude(geary.test(), Conclusion.CLUSTERED, Conclusion.DISPERSED);
    }

    @Override
    public Outcome<GearySummary> present(Data data, JointGeary geary, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(data.study(), conclusion, context);
        Message fields = data.fields();
        ResultAttributes out = outcome.attributes();
        LocalTest test = geary.localTest();
        Column index = out.local("GEARY", geary.indices());
        Column p = out.local("GEARY_P", test.p());
        var labels = new LocalClusters.Labels(
                Message.of("In the fields together"), List.of(ALIKE), List.of(Category.UNLIKE));
        var clusters = LocalClusters.of(
                outcome, test, p, "CLUSTER", labels, i -> test.isUpperTail(i) ? ALIKE : Category.UNLIKE);
        clusters.addRemark(Message.of("Local clusters"));
        Message across = Message.of("Distance from the average feature");
        FindingTemplates templates = FindingTemplates.autocorrelation(
                fields,
                "Neighbours are alike in {0}, taken together",
                "Neighbours are unlike in {0}, taken together",
                "Taken together, {0} show");
        double c = geary.summary().gearyC();
        outcome.presentation()
                .title("Joint Geary's C of {0}", fields)
                .mapTitle("Local joint Geary's C of {0}", fields)
                .local(out.plainView(
                        fields, across, geary.distances(), Message.of("Local Geary"), index, clusters.view()))
                .finding(GlobalFinding.ofVariables(outcome, templates, Headline.of("Geary's C", "C", c), geary.test()))
                .number("Geary's C", c)
                .test(geary.test())
                .caveat(
                        "The index is the mean over the fields, so one clustered field is enough to make it significant.")
                .sources(Presentation.Source.ANSELIN_2019);
        return outcome.build(geary.summary());
    }
}
