package io.moraine.analysis.internal.method.joins;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.JoinCounts;
import io.moraine.statistics.JoinSummary;
import io.moraine.statistics.LocalJoins;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Global and local join counts of a field of classes, or of where several events occur together. */
public final class JoinsAnalysis implements Analysis<JoinSummary> {
    public static final Option<String> FIELDS = FeatureClasses.FIELDS;

    public static final Method<JoinSummary> METHOD = Method.named("joins", JoinsAnalysis::new)
            .help(
                    "Join counts: do neighbours belong to the same class, and where?",
                    "parcels.shp --field LANDUSE --class forest --map cores.png")
            .requires(FIELDS)
            .takes(FeatureClasses.CLASS, CommonOptions.PERIOD)
            .takes(WeightsOptions.ALL)
            .takes(StudyOptions.CLUSTERS)
            .takes(StudyOptions.GLOBAL_TEST)
            .table(JoinPairs.NAME, "The joins between each two classes, with their test.")
            .plot("joins", a -> List.of(a.pairs.chart()))
            .plot("scatter", a -> List.of(a.scatter()))
            .plot("permutation", a -> Charts.permutations("Joins within a class", a.test, a.testSettings::quote))
            .process(
                    "LocalJoinCounts",
                    "Local join counts",
                    "Adds the number of neighbours in each feature's own class, its exact test and a cluster label.")
            .summaryProcess("JoinCounts", "Join counts", "Tests whether neighbours belong to the same class.")
            .build();

    /** Of more classes, the table is written on request alone. */
    private static final int MOST_PRINTED = 100;

    private final FeatureClasses classes;
    private final Study study;
    private final TestSettings testSettings;
    private final int permutations;
    private final JoinCounts joins;
    private final JoinPairs pairs;
    private final GlobalTest test;

    private JoinsAnalysis(Layer layer, Request request) {
        classes = FeatureClasses.read(new SampleBuilder(layer, request));
        study = classes.study();
        testSettings = TestSettings.of(request, Alternative.TWO_SIDED);
        RawMatrix weights = study.rawWeights();
        int count = classes.names().size();
        permutations = StudyOptions.plan(request).classes(weights, count);
        request.expectWork(
                (permutations + 2.0) * (4 * weights.productCost() * (weights.isStored() ? 1 : count) + count * count)
                        + (linksAllPairs() ? 0 : weights.links()));
        joins = JoinCounts.of(classes.of(), study.weights(), study.inference());
        pairs = JoinPairs.of(joins, classes.names());
        test = classes.chosen() ? joins.joins(0, 0) : joins.likeJoins();
    }

    /** Where all have as many neighbours, the classes take the horizontal axis. */
    private Chart scatter() {
        LocalView view = study.view();
        Chart.Series points = Charts.points(view, view.own(), view.lag());
        boolean byClass =
                Arrays.stream(points.x()).filter(Double::isFinite).distinct().count() == 1;
        double[] x = byClass
                ? Charts.values(
                        study.attributes().unwrittenOwn(Vectors.of(study.size(), i -> classes.of()[i])),
                        points.x().length)
                : points.x();
        SortedMap<Double, Message> names = new TreeMap<>();
        IntStream.range(0, !byClass ? 0 : classes.chosen() ? 1 : classes.names().size())
                .forEach(c -> names.put((double) c, classes.names().get(c)));
        var random = new Random(0);
        UnaryOperator<double[]> jittered = counts -> Vectors.of(
                counts.length,
                k -> Double.isNaN(points.x()[k]) ? Double.NaN : counts[k] + random.nextDouble(-0.3, 0.3));
        return new Chart(
                Message.of("Neighbours of the same class").clause("jittered"),
                byClass ? Message.of("Class") : view.ownLabel(),
                view.lagLabel(),
                Chart.Axes.COUNTS,
                List.of(new Chart.Series(
                        Message.EMPTY,
                        Chart.Mark.FEATURES,
                        jittered.apply(x),
                        jittered.apply(points.y()),
                        points.categories())),
                names);
    }

    private boolean linksAllPairs() {
        return study.weights().links() == study.size() * (study.size() - 1L);
    }

    @Override
    public void addAttributes() {
        LocalJoins local = classes.chosen() ? joins.local(0) : joins.local();
        List<Message> names = classes.names();
        List<Category> cores = IntStream.range(0, classes.chosen() ? 1 : names.size())
                .mapToObj(c -> new Category(
                        names.get(c) + "-" + names.get(c),
                        classes.chosen()
                                ? classes.subject()
                                : NumberText.isPlain(names.get(c).toString())
                                        ? Message.of("Class {0}", names.get(c))
                                        : names.get(c),
                        Category.Role.NOMINAL,
                        c))
                .toList();
        long hopeless = Arrays.stream(local.smallestP())
                .filter(smallest -> !Double.isNaN(smallest) && !testSettings.rejects(smallest))
                .count();
        ResultAttributes out = study.attributes();
        Column counts = out.whole(
                "JOINS", Arrays.stream(local.counts()).asDoubleStream().toArray(), true);
        Column p = out.local("JOINS_P", local.test().p());
        var clusters = new LocalClusters(
                LocalClusters.Marking.ofUpperTail(
                        study, "exact", OptionalLong.of(local.test().tests() - hopeless)),
                local.test(),
                p,
                "CLUSTER",
                new LocalClusters.Labels(Message.of("Clusters of a class"), cores, List.of()),
                i -> cores.get(classes.of()[i]));
        study.presentation()
                .local(out.plainView(
                        classes.subject(),
                        Message.of("Neighbours"),
                        Vectors.of(
                                study.size(),
                                i -> classes.chosen() && classes.of()[i] > 0
                                        ? Double.NaN
                                        : study.weights().neighbourCount(i)),
                        Message.of("Neighbours of the same class"),
                        counts,
                        clusters.view()));
        List<Category> all = IntStream.range(0, names.size())
                .mapToObj(c -> new Category(
                        names.get(c).toString(),
                        names.get(c),
                        classes.chosen() && c > 0 ? Category.Role.NOT_SIGNIFICANT : Category.Role.NOMINAL,
                        c))
                .toList();
        study.presentation()
                .choropleth(Choropleth.ofClasses(
                        classes.subject(),
                        List.of(new Choropleth.Frame(
                                "", Message.EMPTY, out.unwritten(all, i -> all.get(classes.of()[i]))))));
        if (linksAllPairs()) {
            study.presentation()
                    .remark(
                            "There is no local test, since every feature is a neighbour of all the others: choose weights such as knn:8.");
            return;
        }
        clusters.tell(Message.of("Local clusters"));

        if (10 * hopeless >= local.test().tests() && hopeless > 0) {
            study.presentation()
                    .remark(
                            "{0} of {1} could not be marked, having too few neighbours for so common a class.",
                            Formatting.count(hopeless),
                            Message.count(local.test().tests(), "feature"));
            study.presentation()
                    .convention(
                            Topic.CLUSTERS,
                            "cannot show in {0} of the features, whose class is too common for their few neighbours",
                            Formatting.count(hopeless));
        }
    }

    @Override
    public Outcome<JoinSummary> describe() {
        study.table(pairs.table());
        Presentation.Builder presentation = study.presentation()
                .figure(classes.chosen() ? "Joins within the class" : "Joins within a class", test.observed())
                .test(test)
                .convention(Topic.GLOBAL_TEST, testSettings.describe(permutations));
        if (study.weights().normalization() == Normalization.TOTAL) {
            presentation.convention(
                    Topic.NORMALISATION,
                    Message.of("unscaled, so a join counts as its weight")
                            .clause(study.weights().isSymmetric() ? "" : "and a one-way link as half"));
        }
        if (!study.rawWeights().hasEqualRows() && !linksAllPairs()) {
            presentation.convention(Topic.LOCAL_COUNTS, "of links, whatever their weights");
        }

        if (joins.classes() > MOST_PRINTED) {
            presentation.unlisted(JoinPairs.NAME);
        }
        presentation.caveat(
                "The rows of the table are separate tests, uncorrected. P is too small where few joins are expected; P_PERM is not.");
        var summary = new JoinSummary(
                joins.classes(),
                test.observed(),
                test.expected(),
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation());
        return study.finish(
                summary,
                presentation
                        .mapTitle("Local join counts of {0}", classes.subject())
                        .build(
                                Message.of("Join counts of {0}", classes.subject()),
                                finding(),
                                Presentation.Source.CLIFF_ORD));
    }

    private Message finding() {
        Message subject = classes.subject();
        FindingTemplates templates = classes.chosen()
                ? FindingTemplates.signed(
                        Message.of(
                                "Features with {0} are clustered: they join each other more than by chance", subject),
                        Message.of(
                                "Features with {0} are dispersed: they join each other less than by chance", subject),
                        Message.of("Features with {0} show", subject),
                        Message.of("spatial autocorrelation"))
                : FindingTemplates.signed(
                        Message.of("{0} is clustered: neighbours share a class more often than by chance", subject),
                        Message.of("{0} is dispersed: neighbours share a class less often than by chance", subject),
                        Message.of("{0} shows", subject),
                        Message.of("spatial autocorrelation"));
        Message finding = GlobalFinding.withGlobalOption(study.sample(), testSettings, permutations)
                .of(
                        templates,
                        Headline.of(
                                "",
                                Message.of(
                                        "{0} against {1} expected",
                                        Message.of("{0} like joins", Formatting.number(test.observed())),
                                        Formatting.number(test.expected(), 3))),
                        test);
        List<Message> clustered = classes.chosen() || !testSettings.rejects(test.p()) || test.side() < 0
                ? List.of()
                : pairs.clustered(testSettings);
        return clustered.isEmpty()
                ? finding
                : Message.of("{0} Classes that are clustered by themselves: {1}.", finding, Message.list(clustered));
    }
}
