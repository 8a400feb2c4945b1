package io.moraine.analysis.internal.method.emerging;

import io.moraine.analysis.internal.study.TableBuilder;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

    Layer periods() {
        double[][] values = timeSeries.values();
        double[] hot = count(1);
        double[] cold = count(-1);
        return TableBuilder.numbered(values.length)
                .add(Period.column("PERIOD", timeSeries.periods()))
                .counts(
                        "N",
                        t -> Arrays.stream(values[t]).filter(Double::isFinite).count())
                .counts("HOT", t -> (long) hot[t])
                .counts("COLD", t -> (long) cold[t])
                .build("periods");
    }

    /** A row for each feature in each period. The table holds nothing of the analysis, so that a host can cache it. */
    Layer bins() {
        int n = size();
        int periods = timeSeries.values().length;
        List<String> ids = timeSeries.study().ids();
        Column period = Period.column("PERIOD", timeSeries.periods());
        double[] z = Vectors.concatenated(
                IntStream.range(0, periods).mapToObj(spots::scores).toArray(double[][]::new));
        LocalTest test = spots.test();
        List<Column> columns = List.of(
                new Column.Computed("ID", String.class, bin -> ids.get(bin % n)),
                new Column.Computed("PERIOD", period.type(), bin -> period.get(bin / n)),
                Column.of("GISTAR_Z", z),
                Column.of("P", test.p()),
                new Column.Computed("SPOT", String.class, bin -> Double.isNaN(z[bin]) ? null : label(test, bin)));
        return Layer.table("bins", n * periods, columns);
    }

    private static String label(LocalTest test, int bin) {
        Category spot = test.isUpperTail(bin) ? Category.HOT : Category.COLD;
        return (test.isSignificant(bin) ? spot : Category.NOT_SIGNIFICANT).label();
    }

    Chart counts(Presentation presentation) {
        return Chart.of("Hot and cold spots by period", "Period", "Features")
                .add("Cold", Chart.Mark.LINE_WITH_POINTS, timeSeries.series().steps(), count(-1))
                .add("Hot", Chart.Mark.LINE_WITH_POINTS, timeSeries.series().steps(), count(1))
                .over(timeSeries.periods())
                .noting(presentation.sentence(Topic.TEST));
    }

    /** The mean Gi* of the features of each pattern. */
    Chart series(Presentation presentation) {
        double[] all = timeSeries.series().steps();
        // A sum over fewer periods is smaller, and the step from it would pass for an event.
        int first = Math.min(all.length - 2, Vectors.countBelow(all, all[0] + reach * (1 - 1e-9)));
        double[] steps = Arrays.copyOfRange(all, first, all.length);

        double[][] scores =
                IntStream.range(first, all.length).mapToObj(spots::scores).toArray(double[][]::new);
        Chart chart = Chart.of("Mean Gi* of each pattern", "Period", "Gi*, as z")
                .over(timeSeries.periods().subList(first, all.length))
                .noting(presentation.sentence(Topic.TEST));
        Map<HotSpotPattern, List<Integer>> members = new TreeMap<>();
        IntStream.range(0, size())
                .forEach(i -> spots.pattern(i).ifPresent(own -> members.computeIfAbsent(own, none -> new ArrayList<>())
                        .add(i)));
        for (Map.Entry<HotSpotPattern, List<Integer>> group : members.entrySet()) {
            Category pattern = PatternCategories.of(group.getKey());
            double[] means = Vectors.of(steps.length, t -> group.getValue().stream()
                    .mapToDouble(i -> scores[t][i])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN));
            Category[] colours = Collections.nCopies(steps.length, pattern).toArray(Category[]::new);
            var classes = new Categories("", colours, List.of(pattern), false);
            chart = chart.add(new Chart.Series(pattern.title(), Chart.Mark.PATHS, steps, means, classes));
        }
        String start = timeSeries.periods().get(first).label();
        return first == 0
                ? chart
                : chart.noting("The means start at {0}, since earlier neighbourhoods span less time.", start);
    }
}
