package io.moraine.analysis.internal.method.geary;

import io.moraine.InputException;
import io.moraine.analysis.internal.indices.IndexSeries;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.TestConventions;
import io.moraine.analysis.internal.variable.Series;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.JointGeary;
import io.moraine.statistics.LocalTest;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** Geary's C of several fields together. */
final class JointGearyAnalysis implements Analysis<GearySummary> {
    private static final Category ALIKE =
            new Category(Category.ALIKE.label(), "Like its neighbours", Category.Role.HIGH_HIGH);

    private final Study study;
    private final TestConventions testing;
    private final JointGeary geary;
    private final Message fields;

    JointGearyAnalysis(Layer layer, Request request) {
        if (request.all(WeightsOptions.WEIGHTS).size() > 1) {
            throw new InputException("{--joint} takes one kind of {--weights}.");
        }
        var sample = new SampleBuilder(layer, request);
        List<Series> named = new Variables(sample).all(request.atLeastOne(IndexSeries.FIELDS));
        List<TimeSlice> slices =
                named.stream().flatMap(series -> series.slices().stream()).toList();
        if (slices.size() < 2) {
            throw new InputException("{--joint} needs two or more fields or periods. Repeat {--field}.");
        }
        study = Study.withWeights(
                sample, slices.stream().map(Study.Variable::of).toList(), Study.FEWEST);
        study.requireLinks();
        study.checkCircularity();
        fields = Message.list(named.stream()
                .map(series -> series.slices().size() > 1
                        ? Message.of("{0} from {1}", series.name(), series.span())
                        : series.slices().get(0).name())
                .toList());
        testing = new TestConventions(study, TestConventions.Kind.UNSORTED);
        request.expectWork(slices.size()
                * ((double) testing.permutations() * study.size()
                        + 4.0 * testing.global() * study.rawWeights().productCost()));
        geary = Autocorrelation.jointGeary(
                IntStream.range(0, slices.size()).mapToObj(study::values).toArray(double[][]::new),
                study.weights(),
                study.inference(Deviation.SAMPLE));
    }

    @Override
    public void addAttributes() {
        ResultAttributes out = study.attributes();
        LocalTest test = geary.localTest();
        Column index = out.local("GEARY", geary.indices());
        Column p = out.local("GEARY_P", test.p());
        var clusters = new LocalClusters(
                testing,
                test,
                p,
                "CLUSTER",
                new LocalClusters.Labels(
                        Message.of("In the fields together"), List.of(ALIKE), List.of(Category.UNLIKE)),
                i -> test.isUpperTail(i) ? ALIKE : Category.UNLIKE);
        clusters.tell(Message.of("Local clusters"));
        study.presentation()
                .local(out.plainView(
                        fields,
                        Message.of("Distance from the average feature"),
                        geary.distances(),
                        Message.of("Local Geary"),
                        index,
                        clusters.view()));
    }

    List<Chart> scatter() {
        return List.of(Charts.scatter(Message.of("Features and their neighbours"), study.view()));
    }

    List<Chart> permutations() {
        return Charts.permutations("Geary's C", geary.test(), testing.testSettings()::quote);
    }

    @Override
    public Outcome<GearySummary> describe() {
        GearySummary s = geary.summary();
        study.presentation()
                .figure("Geary's C", s.gearyC())
                .test(geary.test())
                .caveat(
                        "The index is the mean over the fields, so one clustered field is enough to make it significant.");
        FindingTemplates templates = FindingTemplates.signed(
                Message.of("Neighbours are alike in {0}, taken together", fields),
                Message.of("Neighbours are unlike in {0}, taken together", fields),
                Message.of("Taken together, {0} show", fields),
                Message.of("spatial autocorrelation"));
        Message finding = testing.finding(templates, Headline.of("Geary's C", "C", s.gearyC()), geary.test());
        return study.finish(
                s,
                study.presentation()
                        .mapTitle("Local joint Geary's C of {0}", fields)
                        .build(
                                Message.of("Joint Geary's C of {0}", fields),
                                finding,
                                Presentation.Source.ANSELIN_2019));
    }
}
