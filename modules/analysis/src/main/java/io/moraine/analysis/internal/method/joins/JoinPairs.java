package io.moraine.analysis.internal.method.joins;

import io.moraine.analysis.internal.study.Diagnostics;
import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.JoinCounts;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The joins of every pair of classes: first those within a class, then those between two. */
record JoinPairs(List<Pair> pairs) {
    static final String NAME = "joins";
    private static final int MOST_PLOTTED = 36;

    record Pair(Message a, Message b, GlobalTest test) {
        boolean isLike() {
            return a.equals(b);
        }
    }

    static JoinPairs of(JoinCounts joins, List<Message> names) {
        Stream<Pair> like =
                IntStream.range(0, names.size()).mapToObj(a -> new Pair(names.get(a), names.get(a), joins.joins(a, a)));
        Stream<Pair> unlike = IntStream.range(0, names.size()).boxed().flatMap(a -> IntStream.range(a + 1, names.size())
                .mapToObj(b -> new Pair(names.get(a), names.get(b), joins.joins(a, b))));
        return new JoinPairs(Stream.concat(like, unlike).toList());
    }

    Layer table() {
        return new TableBuilder<>(pairs)
                .texts("A", Pair::a)
                .texts("B", Pair::b)
                .numbers("COUNT", pair -> pair.test().observed())
                .numbers("EXPECTED", pair -> pair.test().expected())
                .numbers("VARIANCE", pair -> pair.test().variance())
                .numbers("Z", pair -> pair.test().z())
                .numbers("P", pair -> pair.test().pNormal())
                .numbers("P_PERM", pair -> pair.test().pPermutation())
                .build(NAME);
    }

    /**
     * The classes that join each other significantly often, allowing for their number. Skew must not be what makes them
     * so.
     */
    List<Message> clustered(TestSettings testSettings) {
        List<Pair> like = pairs.stream().filter(Pair::isLike).toList();
        TestSettings each = testSettings.sharedBy(like.size());
        return like.stream()
                .filter(pair ->
                        pair.test().side() > 0 && each.rejects(pair.test().p()))
                .filter(pair -> !Diagnostics.isSkewed(pair.test(), each, each.alpha() / 2))
                .map(Pair::a)
                .toList();
    }

    /** Plots observed and expected joins. If the pairs are many, it shows only those within a class. */
    Chart chart() {
        List<Pair> shown = pairs.stream()
                .filter(pair -> pair.isLike() || pairs.size() <= 10)
                .limit(MOST_PLOTTED)
                .toList();
        boolean all = shown.size() == pairs.size();
        List<Message> names = shown.stream()
                .map(pair -> all ? pair.a().append("–", pair.b()) : pair.a())
                .toList();
        List<GlobalTest> tests = shown.stream().map(Pair::test).toList();
        double[] places = Vectors.of(shown.size(), k -> k);
        double[] observed = tests.stream().mapToDouble(GlobalTest::observed).toArray();
        double[] expected = tests.stream().mapToDouble(GlobalTest::expected).toArray();
        String title = all ? "Joins by class" : "Joins within a class";
        return Chart.of(title, all ? "Classes at the two ends" : "Class", "Joins")
                .add("Observed", Chart.Mark.BARS, places, observed)
                .add("Expected by chance", Chart.Mark.DOTS, places, expected)
                .named(names);
    }
}
