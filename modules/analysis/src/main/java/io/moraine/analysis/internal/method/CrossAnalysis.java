package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.layer.Column;
import io.moraine.analysis.internal.layer.Layer;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Attributes;
import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Clusters;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Categories;
import io.moraine.analysis.internal.view.Category;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.analysis.internal.view.Charts;
import io.moraine.analysis.internal.view.LocalView;
import io.moraine.analysis.internal.view.Story;
import io.moraine.internal.Words;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.CrossCorrelation;
import io.moraine.statistics.internal.LocalAssociation;
import io.moraine.statistics.internal.Vectors;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spatial cross-correlation of two fields, with LSCI attributes in both directions. */
public final class CrossAnalysis {
    static final String CAVEAT =
            "A larger R2 in one direction is a better fit, not proof of cause. The tests reject too often when both variables are autocorrelated.";

    private CrossAnalysis() {}

    public static Outcome<CrossSummary> run(Layer layer, Request request) {
        Study study = Study.withWeights(layer, request, List.of(request.get(Settings.X), request.get(Settings.Y)));
        var testing = Testing.of(study, Testing.Kind.LINEAR);
        var cross = CrossCorrelation.of(
                study.values(0),
                study.values(1),
                study.matrix(),
                study.deviation(Deviation.POPULATION),
                testing.inference());
        CrossSummary s = cross.summary();
        String x = study.name(0);
        String y = study.name(1);
        List<Local> locals =
                writeLocal(study, x, y, List.of(direction(cross.xy(), testing), direction(cross.yx(), testing)));
        List<LocalView> views = locals.stream().map(Local::view).toList();
        Story.Builder story = study.story().figure("SCI", s.sci());
        if (!study.matrix().isSymmetric()) {
            story.figure("SCI, y with lag of x", s.sciReverse());
        }
        story.figure("Pearson", s.pearson())
                .figure("Partial", s.partial())
                .p("p, analytic", s.p())
                .figure("p, permutation", s.pPermutation())
                .figure(x + " on " + y, describe(s.xOnY()))
                .figure(y + " on " + x, describe(s.yOnX()))
                .caveat(CAVEAT + " The F tests treat the lags as independent.")
                .plot("scatter", () -> views.stream()
                        .map(view -> Charts.scatter(view.subject(), view))
                        .toList())
                .plot(
                        "local",
                        () -> List.of(Chart.of(
                                "Local indices, both directions",
                                "LSCI, " + x + " with lag of " + y,
                                "LSCI, " + y + " with lag of " + x,
                                Charts.points(
                                        views.get(0),
                                        views.get(0).index(),
                                        views.get(1).index()))))
                .plot("permutation", () -> Charts.permutations("SCI", cross.shuffled()));
        String finding = testing.verdict().of(claims(x, y), "SCI = " + Words.number(s.sci()), cross.shuffled())
                + locals.stream().map(Local::sentence).collect(Collectors.joining());
        return study.finish(
                s, story.build("Spatial cross-correlation of " + x + " and " + y, finding, Story.Source.CHEN_2015));
    }

    static Claims claims(String x, String y) {
        return Claims.signed(
                "Where " + x + " is high, " + y + " nearby tends to be high",
                "Where " + x + " is high, " + y + " nearby tends to be low",
                x + " shows",
                "link with " + y + " nearby");
    }

    private static String describe(CrossSummary.Fit fit) {
        return "R2 " + Words.number(fit.r2()) + ", F " + Words.number(fit.f()) + ", p " + Words.number(fit.p(), 2);
    }

    private static Direction direction(LocalAssociation local, Testing testing) {
        return new Direction(local.own(), local.lag(), local.index(), local.global(), new Test(testing, local));
    }

    record Test(Testing testing, LocalAssociation local) {}

    record Local(LocalView view, String sentence) {}

    /** One variable against the lag of the other, for each feature. */
    record Direction(double[] own, double[] lag, double[] index, double slope, @Nullable Test test) {
        Category quadrant(int i) {
            return Category.quadrant(own[i], lag[i]);
        }
    }

    /** Adds the attributes of x against the lag of y, and of the reverse. */
    static List<Local> writeLocal(Study study, String x, String y, List<Direction> both) {
        Attributes out = study.attributes();
        String[] variable = {"X", "Y"};
        String[] pair = {"XY", "YX"};
        String[] field = {x, y};
        List<Column> own = each(d -> out.own("STD_" + variable[d], both.get(d).own()));
        List<Column> lag =
                each(d -> out.local("LAG_" + variable[d], both.get(1 - d).lag()));
        List<Column> index = each(d -> out.local("LSCI_" + pair[d], both.get(d).index()));
        List<Test> tests = both.stream()
                .flatMap(direction -> Stream.ofNullable(direction.test()))
                .toList();
        List<Column> p = tests.isEmpty()
                ? List.of()
                : each(d ->
                        out.local("P_" + pair[d], tests.get(d).local().test().p()));
        List<Categories> quadrants = each(d ->
                out.quadrants("QUAD_" + pair[d], both.get(d).own(), both.get(d).lag()));
        List<Clusters> clusters = tests.isEmpty()
                ? List.of()
                : each(d -> new Clusters(
                        tests.get(d).testing(),
                        tests.get(d).local().test(),
                        p.get(d),
                        "CLUST_" + pair[d],
                        Clusters.Labels.QUADRANTS,
                        Clusters.byTail(tests.get(d).local())));
        List<LocalView> views = each(d -> new LocalView(
                field[d] + " with neighbours' " + field[1 - d],
                field[d] + ", standardised",
                "Spatial lag of " + field[1 - d],
                own.get(d),
                lag.get(1 - d),
                both.get(d).slope(),
                index.get(d),
                0,
                quadrants.get(d),
                clusters.isEmpty() ? null : clusters.get(d).view()));
        out.whole(
                "AGREE",
                Vectors.of(
                        study.size(),
                        i -> both.get(0).quadrant(i) == both.get(1).quadrant(i) ? 1 : 0),
                true);
        views.forEach(study.story()::local);
        return each(d -> new Local(
                views.get(d),
                clusters.isEmpty()
                        ? ""
                        : clusters.get(d).sentence("Clusters of " + views.get(d).subject())));
    }

    private static <T> List<T> each(IntFunction<T> ofDirection) {
        return List.of(ofDirection.apply(0), ofDirection.apply(1));
    }
}
