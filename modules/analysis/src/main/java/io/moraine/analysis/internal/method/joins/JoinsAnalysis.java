package io.moraine.analysis.internal.method.joins;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.JoinCounts;
import io.moraine.statistics.JoinSummary;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import io.moraine.weights.support.RawMatrix;
import java.util.List;

/** Global and local join counts of a field of classes, or of where several events occur together. */
public final class JoinsAnalysis implements Analysis<FeatureClasses, JoinsAnalysis.Counts, JoinSummary> {
    public static final Option<String> FIELDS = FeatureClasses.FIELDS;

    public static final Method<JoinSummary> METHOD = Method.named("joins", new JoinsAnalysis())
            .help(
                    "Join counts: do neighbours belong to the same class, and where?",
                    "parcels.shp --field LANDUSE --class forest --map cores.png")
            .requires(FIELDS)
            .takes(FeatureClasses.CLASS, CommonOptions.PERIOD)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.ALL_TESTS)
            .table(JoinPairs.NAME, "The joins between each two classes, with their test.")
            .plot("joins", a -> List.of(a.result().pairs().chart()))
            .plot("scatter", a -> List.of(LocalJoinResults.scatter(a.data(), a.view())))
            .plot(
                    "permutation",
                    a -> Charts.permutations(
                            "Joins within a class", a.result().test(), a.data().study()))
            .process(
                    "LocalJoinCounts",
                    "Local join counts",
                    "Adds the number of neighbours in each feature's own class, its exact test and a cluster label.")
            .summaryProcess("JoinCounts", "Join counts", "Tests whether neighbours belong to the same class.")
            .build();

    /** With more classes than this, the table is too long to print, and is only written on request. */
    private static final int MOST_PRINTED = 100;

    /** {@code test} is that of the chosen class, or else of the joins within all classes together. */
    record Counts(JoinCounts joins, JoinPairs pairs, GlobalTest test) {
        JoinSummary summary() {
            return new JoinSummary(
                    joins.classes(),
                    test.observed(),
                    test.expected(),
                    test.variance(),
                    test.z(),
                    test.pNormal(),
                    test.pPermutation());
        }
    }

    private JoinsAnalysis() {}

    @Override
    public FeatureClasses prepare(Layer layer, Request request, RunContext context) {
        FeatureClasses classes =
                FeatureClasses.read(new SampleBuilder(layer, request, context)).planned();
        RawMatrix weights = classes.study().rawWeights();
        int count = classes.names().size();
        double pass = 4 * weights.productCost() * (weights.isStored() ? 1 : count) + count * count;
        context.expectWork(
                (classes.study().globalPermutations() + 2.0) * pass + (classes.linksAllPairs() ? 0 : weights.links()));
        return classes;
    }

    @Override
    public Counts compute(FeatureClasses classes, Workers workers) {
        JoinCounts joins = JoinCounts.of(
                classes.of(), classes.study().weights(), classes.study().inference(workers));
        return new Counts(
                joins, JoinPairs.of(joins, classes.names()), classes.chosen() ? joins.joins(0, 0) : joins.likeJoins());
    }

    @Override
    public Conclusion conclude(FeatureClasses classes, Counts counts) {
        return classes.study().testSettings().conclude(counts.test(), Conclusion.CLUSTERED, Conclusion.DISPERSED);
    }

    @Override
    public Outcome<JoinSummary> present(
            FeatureClasses classes, Counts counts, Conclusion conclusion, RunContext context) {
        Study study = classes.study();
        JoinCounts joins = counts.joins();
        GlobalTest test = counts.test();
        var outcome = new OutcomeBuilder(study, conclusion, context);
        LocalJoinResults.add(outcome, classes, classes.chosen() ? joins.local(0) : joins.local());
        outcome.table(counts.pairs().table());
        Presentation.Builder presentation = outcome.presentation()
                .title("Join counts of {0}", classes.subject())
                .mapTitle("Local join counts of {0}", classes.subject())
                .finding(finding(outcome, classes, counts))
                .sources(Presentation.Source.CLIFF_ORD)
                .number(classes.chosen() ? "Joins within the class" : "Joins within a class", test.observed())
                .test(test)
                .convention(Topic.GLOBAL_TEST, study.testSettings().describe(study.globalPermutations()));
        if (study.weights().normalization() == Normalization.TOTAL) {
            String oneWay = study.weights().isSymmetric() ? "" : "and a one-way link as half";
            Message unscaled = Message.of("unscaled, so a join counts as its weight");
            presentation.convention(Topic.NORMALISATION, unscaled.clause(oneWay));
        }
        if (!study.rawWeights().hasEqualRows() && !classes.linksAllPairs()) {
            presentation.convention(Topic.LOCAL_COUNTS, "of links, whatever their weights");
        }

        if (joins.classes() > MOST_PRINTED) {
            presentation.unlisted(JoinPairs.NAME);
        }
        presentation.caveat(
                "The rows of the table are separate tests, uncorrected. P is too small where few joins are expected; P_PERM is not.");
        return outcome.build(counts.summary());
    }

    private static Message finding(OutcomeBuilder outcome, FeatureClasses classes, Counts counts) {
        Message subject = classes.subject();
        FindingTemplates templates = classes.chosen()
                ? FindingTemplates.autocorrelation(
                        subject,
                        "Features with {0} are clustered: they join each other more than by chance",
                        "Features with {0} are dispersed: they join each other less than by chance",
                        "Features with {0} show")
                : FindingTemplates.autocorrelation(
                        subject,
                        "{0} is clustered: neighbours share a class more often than by chance",
                        "{0} is dispersed: neighbours share a class less often than by chance",
                        "{0} shows");
        GlobalTest test = counts.test();
        Message observed = Message.of("{0} like joins", Formatting.number(test.observed()));
        Message value = Message.of("{0} against {1} expected", observed, Formatting.number(test.expected(), 3));
        Message finding = new GlobalFinding(outcome).of(templates, Headline.of("", value), test);
        List<Message> clustered = classes.chosen() || outcome.conclusion() != Conclusion.CLUSTERED
                ? List.of()
                : counts.pairs().clustered(classes.study().testSettings());
        return clustered.isEmpty()
                ? finding
                : Message.of("{0} Classes that are clustered by themselves: {1}.", finding, Message.list(clustered));
    }
}
