package io.moraine.analysis.internal.method.joins;

import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.JoinCounts;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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

    private Column numbers(String name, ToDoubleFunction<GlobalTest> part) {
        return Column.of(name, pairs.stream().map(Pair::test).mapToDouble(part).toArray());
    }

    Layer table() {
        return Layer.table(
                NAME,
                pairs.size(),
                List.of(
                        Column.of(
                                "A",
                                String.class,
                                pairs.stream().map(pair -> pair.a().toString()).toList()),
                        Column.of(
                                "B",
                                String.class,
                                pairs.stream().map(pair -> pair.b().toString()).toList()),
                        numbers("COUNT", GlobalTest::observed),
                        numbers("EXPECTED", GlobalTest::expected),
                        numbers("VARIANCE", GlobalTest::variance),
                        numbers("Z", GlobalTest::z),
                        numbers("P", GlobalTest::pNormal),
                        numbers("P_PERM", GlobalTest::pPermutation)));
    }

    /**
     * The classes that join each other significantly often, allowing for their number. Skew must not be what makes them
     * so.
     */
    List<Message> clustered(TestSettings testSettings) {
        List<Pair> like = pairs.stream().filter(Pair::isLike).toList();
        TestSettings each = testSettings.sharedBy(like.size());
        return like.stream()
                .filter(pair -> pair.test().side() > 0
                        && each.rejects(pair.test().p())
                        && pair.test()
                                .approximation()
                                .filter(normal -> normal.isDistorted(each.alpha() / 2) && !each.rejects(normal.bound()))
                                .isEmpty())
                .map(Pair::a)
                .toList();
    }

    /** Of many pairs, those within a class alone. */
    Chart chart() {
        List<Pair> shown = pairs.stream()
                .filter(pair -> pair.isLike() || pairs.size() <= 10)
                .limit(MOST_PLOTTED)
                .toList();
        SortedMap<Double, Message> ticks = new TreeMap<>();
        IntStream.range(0, shown.size())
                .forEach(k -> ticks.put(
                        (double) k,
                        shown.size() < pairs.size()
                                ? shown.get(k).a()
                                : Message.of(
                                        "{0}–{1}",
                                        shown.get(k).a(), shown.get(k).b())));
        double[] places = Vectors.of(shown.size(), k -> k);
        return new Chart(
                shown.size() < pairs.size() ? Message.of("Joins within a class") : Message.of("Joins by class"),
                shown.size() < pairs.size() ? Message.of("Class") : Message.of("Classes at the two ends"),
                Message.of("Joins"),
                Chart.Axes.LINEAR,
                List.of(
                        new Chart.Series(
                                Message.of("Observed"),
                                Chart.Mark.BARS,
                                places,
                                Vectors.of(
                                        places.length, k -> shown.get(k).test().observed())),
                        new Chart.Series(
                                Message.of("Expected by chance"),
                                Chart.Mark.DOTS,
                                places,
                                Vectors.of(
                                        places.length, k -> shown.get(k).test().expected()))),
                ticks);
    }
}
