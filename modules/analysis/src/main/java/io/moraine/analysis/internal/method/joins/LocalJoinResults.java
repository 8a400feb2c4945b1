package io.moraine.analysis.internal.method.joins;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.LocalClusters;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.ResultAttributes;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.NumberText;
import io.moraine.statistics.LocalJoins;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The attributes, the view and the scatterplot of local join counts. */
final class LocalJoinResults {
    private LocalJoinResults() {}

    static void add(OutcomeBuilder outcome, FeatureClasses classes, LocalJoins local) {
        Study study = classes.study();
        List<Message> names = classes.names();
        List<Category> cores = IntStream.range(0, classes.chosen() ? 1 : names.size())
                .mapToObj(c ->
                        new Category(names.get(c) + "-" + names.get(c), title(classes, c), Category.Role.NOMINAL, c))
                .toList();
        int tests = local.test().tests();
        long unmarkable = Arrays.stream(local.smallestP())
                .filter(smallest ->
                        !Double.isNaN(smallest) && !study.testSettings().rejects(smallest))
                .count();
        ResultAttributes out = outcome.attributes();
        Column counts = out.whole(
                "JOINS", Arrays.stream(local.counts()).asDoubleStream().toArray(), true);
        Column p = out.local("JOINS_P", local.test().p());
        var marking = LocalClusters.Marking.ofUpperTail(outcome, "exact", OptionalLong.of(tests - unmarkable));
        var labels = new LocalClusters.Labels(Message.of("Clusters of a class"), cores, List.of());
        var clusters = new LocalClusters(marking, local.test(), p, "CLUSTER", labels, i -> cores.get(classes.of()[i]));
        SpatialWeights weights = study.weights();
        IntPredicate tested = i -> !classes.chosen() || classes.of()[i] == 0;
        double[] neighbours = Vectors.of(study.size(), i -> tested.test(i) ? weights.neighbourCount(i) : Double.NaN);
        Message alike = Message.of("Neighbours of the same class");
        Presentation.Builder presentation = outcome.presentation()
                .local(out.plainView(
                        classes.subject(), Message.of("Neighbours"), neighbours, alike, counts, clusters.view()))
                .choropleth(choropleth(classes, out));
        if (classes.linksAllPairs()) {
            presentation.remark(
                    "There is no local test, since every feature is a neighbour of all the others: choose weights such as knn:8.");
            return;
        }
        clusters.addRemark(Message.of("Local clusters"));
        if (10 * unmarkable >= tests && unmarkable > 0) {
            String many = Formatting.count(unmarkable);
            String remark = "{0} of {1} could not be marked, having too few neighbours for so common a class.";
            String note = "cannot show in {0} of the features, whose class is too common for their few neighbours";
            presentation.remark(remark, many, Message.count(tests, "feature")).convention(Topic.CLUSTERS, note, many);
        }
    }

    private static Message title(FeatureClasses classes, int c) {
        Message name = classes.names().get(c);
        return classes.chosen()
                ? classes.subject()
                : NumberText.isPlain(name.toString()) ? Message.of("Class {0}", name) : name;
    }

    private static Choropleth choropleth(FeatureClasses classes, ResultAttributes out) {
        List<Category> all = new ArrayList<>();
        for (Message name : classes.names()) {
            Category.Role role =
                    classes.chosen() && !all.isEmpty() ? Category.Role.NOT_SIGNIFICANT : Category.Role.NOMINAL;
            all.add(new Category(name.toString(), name, role, all.size()));
        }
        Categories values = out.unwritten(all, i -> all.get(classes.of()[i]));
        return Choropleth.ofClasses(classes.subject(), List.of(new Choropleth.Frame("", Message.EMPTY, values)));
    }

    /** Where all have as many neighbours, the classes take the horizontal axis. */
    static Chart scatter(FeatureClasses classes, LocalView view) {
        Chart.Series points = Charts.points(view);
        boolean byClass =
                Arrays.stream(points.x()).filter(Double::isFinite).distinct().count() == 1;
        double[] codes = Arrays.stream(classes.of()).asDoubleStream().toArray();
        Column places = classes.study().newAttributes().unwrittenOwn(codes);
        double[] x = byClass ? Charts.values(places, points.x().length) : points.x();
        List<Message> names = classes.chosen() ? classes.names().subList(0, 1) : classes.names();
        var random = new Random(0);
        UnaryOperator<double[]> jittered = counts -> Vectors.of(
                counts.length,
                k -> Double.isNaN(points.x()[k]) ? Double.NaN : counts[k] + random.nextDouble(-0.3, 0.3));
        var series = new Chart.Series(
                Message.EMPTY, Chart.Mark.FEATURES, jittered.apply(x), jittered.apply(points.y()), points.categories());
        Message across = byClass ? Message.of("Class") : view.scatter().xLabel();
        Message up = view.scatter().yLabel();
        return Chart.of(up.clause("jittered"), across, up)
                .on(Chart.Axes.COUNTS)
                .add(series)
                .named(byClass ? names : List.of());
    }
}
