package io.moraine.analysis.internal.method.emerging;

import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.EmergingHotSpots;
import io.moraine.statistics.HotSpotPattern;
import io.moraine.statistics.LocalTest;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables and figures of the bins. {@code reach} is how far back in time a neighbourhood goes. */
record EmergingTables(TimeSeriesStudy timeSeries, EmergingHotSpots spots, double reach) {
    private int size() {
        return timeSeries.study().size();
    }

    private double[] count(int side) {
        return Vectors.of(timeSeries.values().length, t -> (double)
                IntStream.range(0, size()).filter(i -> spots.spot(t, i) == side).count());
    }

    private static Column whole(String name, double[] counts) {
        return new Column.Computed(name, Integer.class, t -> (int) counts[t]);
    }

    Layer periods() {
        return Layer.table(
                "periods",
                timeSeries.values().length,
                List.of(
                        Period.column("PERIOD", timeSeries.periods()),
                        whole(
                                "N",
                                Arrays.stream(timeSeries.values())
                                        .mapToDouble(values -> (double) Arrays.stream(values)
                                                .filter(Double::isFinite)
                                                .count())
                                        .toArray()),
                        whole("HOT", count(1)),
                        whole("COLD", count(-1))));
    }

    /** It holds nothing of the analysis, so that a host can cache it. */
    Layer bins() {
        int n = size();
        int periods = timeSeries.values().length;
        List<String> ids = timeSeries.study().ids();
        Column period = Period.column("PERIOD", timeSeries.periods());
        double[] z = Vectors.concatenated(
                IntStream.range(0, periods).mapToObj(spots::scores).toArray(double[][]::new));
        LocalTest test = spots.test();
        return Layer.table(
                "bins",
                n * periods,
                List.of(
                        new Column.Computed("ID", String.class, bin -> ids.get(bin % n)),
                        new Column.Computed("PERIOD", period.type(), bin -> period.get(bin / n)),
                        Column.of("GISTAR_Z", z),
                        Column.of("P", test.p()),
                        new Column.Computed(
                                "SPOT", String.class, bin -> Double.isNaN(z[bin]) ? null : label(test, bin))));
    }

    private static String label(LocalTest test, int bin) {
        return (test.isSignificant(bin)
                        ? (test.isUpperTail(bin) ? Category.HOT : Category.COLD)
                        : Category.NOT_SIGNIFICANT)
                .label();
    }

    private double[] steps() {
        return timeSeries.periods().stream().mapToDouble(Period::step).toArray();
    }

    Chart counts(Presentation presentation) {
        return Chart.of(
                        Message.of("Hot and cold spots by period"),
                        Message.of("Period"),
                        Message.of("Features"),
                        new Chart.Series(Message.of("Cold"), Chart.Mark.LINE_WITH_POINTS, steps(), count(-1)),
                        new Chart.Series(Message.of("Hot"), Chart.Mark.LINE_WITH_POINTS, steps(), count(1)))
                .over(timeSeries.periods())
                .noting(presentation.sentence(Topic.TEST));
    }

    /** The mean Gi* of the features of each pattern. */
    Chart series(Presentation presentation) {
        double[] all = steps();
        // A sum over fewer periods is smaller, and the step from it would pass for an event.
        int first = Math.min(all.length - 2, Vectors.countBelow(all, all[0] + reach * (1 - 1e-9)));
        double[] steps = Arrays.copyOfRange(all, first, all.length);
        Map<HotSpotPattern, List<Integer>> members = IntStream.range(0, size())
                .filter(i -> spots.pattern(i).isPresent())
                .boxed()
                .collect(Collectors.groupingBy(i -> spots.pattern(i).orElseThrow(), TreeMap::new, Collectors.toList()));
        double[][] scores =
                IntStream.range(first, all.length).mapToObj(spots::scores).toArray(double[][]::new);
        Chart chart = new Chart(
                        Message.of("Mean Gi* of each pattern"),
                        Message.of("Period"),
                        Message.of("Gi*, as z"),
                        Chart.Axes.LINEAR,
                        members.entrySet().stream()
                                .map(entry -> {
                                    Category pattern = PatternCategories.of(entry.getKey());
                                    return new Chart.Series(
                                            pattern.title(),
                                            Chart.Mark.PATHS,
                                            steps,
                                            Vectors.of(steps.length, t -> entry.getValue().stream()
                                                    .mapToDouble(i -> scores[t][i])
                                                    .filter(Double::isFinite)
                                                    .average()
                                                    .orElse(Double.NaN)),
                                            new Categories(
                                                    "",
                                                    Collections.nCopies(steps.length, pattern)
                                                            .toArray(Category[]::new),
                                                    List.of(pattern),
                                                    false));
                                })
                                .toList())
                .over(timeSeries.periods().subList(first, all.length))
                .noting(presentation.sentence(Topic.TEST));
        return first == 0
                ? chart
                : chart.noting(
                        "The means start at {0}, since earlier neighbourhoods span less time.",
                        timeSeries.periods().get(first).label());
    }
}
