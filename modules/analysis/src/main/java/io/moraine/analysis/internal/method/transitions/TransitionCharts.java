package io.moraine.analysis.internal.method.transitions;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.statistics.Transitions;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The figures of the moves. */
record TransitionCharts(TimeSeriesStudy timeSeries, Transitions transitions, Presentation presentation) {
    static TransitionCharts of(Presented<TimeSeriesStudy, Transitions> run) {
        return new TransitionCharts(run.data(), run.result(), run.presentation());
    }

    /** The distribution of the Markov test under permutation. */
    List<Chart> permutations() {
        return Charts.permutations(
                        "Likelihood ratio",
                        transitions.markov().test(),
                        timeSeries.study().testSettings()::quote)
                .stream()
                .map(chart -> chart.noting(
                                "The likelihood ratio tests whether moves depend on the class of the neighbours.")
                        .noting(presentation.sentence(Topic.GLOBAL_TEST)))
                .toList();
    }
    /** More would be a tangle. */
    private static final int MOST_PATHS = 100;

    private static final int MOST_STOPS = 12;
    private static final int MOST_STEPS = 250;
    /** A share of fewer moves says nothing. */
    private static final int FEWEST_MOVES = 10;

    /** Each feature's way through the scatterplot. Of many periods it takes an even selection. */
    Chart paths() {
        int periods = timeSeries.values().length;
        int[] stops = Presentation.Sheet.evenly(
                        IntStream.range(0, periods).boxed().toList(),
                        Math.max(
                                4,
                                Math.min(
                                        MOST_STOPS,
                                        MOST_STEPS
                                                / Math.min(
                                                        MOST_PATHS,
                                                        timeSeries.study().size()))))
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return stops.length == periods
                ? through(stops, Message.of("Paths"))
                : through(stops, Message.of("Paths through {0} of the {1} periods", stops.length, periods))
                        .noting(
                                "{0}.",
                                Message.of("Periods of the paths")
                                        .append(
                                                ": ",
                                                Message.join(
                                                        ", ",
                                                        Arrays.stream(stops)
                                                                .mapToObj(t -> Message.verbatim(timeSeries
                                                                        .periods()
                                                                        .get(t)
                                                                        .label()))
                                                                .toList())));
    }

    Chart ends() {
        return through(new int[] {0, timeSeries.values().length - 1}, Message.of("From the first period to the last"));
    }

    private Chart through(int[] periods, Message title) {
        int[] all = IntStream.range(0, timeSeries.study().size())
                .filter(i -> transitions.move(i).isPresent())
                .toArray();
        int[] shown = IntStream.range(0, Math.min(all.length, MOST_PATHS))
                .map(k -> all[(int) ((long) k * all.length / Math.min(all.length, MOST_PATHS))])
                .toArray();
        double[][] x = Arrays.stream(periods).mapToObj(transitions::scores).toArray(double[][]::new);
        double[][] y = Arrays.stream(periods).mapToObj(transitions::lags).toArray(double[][]::new);
        int stride = periods.length + 1;
        LocalView view = presentation.locals().get(0);
        Function<double[][], double[]> along = values -> Vectors.of(
                shown.length * stride,
                k -> k % stride == periods.length ? Double.NaN : values[k % stride][shown[k / stride]]);
        Function<double[][], double[]> last =
                values -> Vectors.of(shown.length, k -> values[periods.length - 1][shown[k]]);
        IntFunction<Categories> types = each -> new Categories(
                "",
                IntStream.range(0, shown.length * each)
                        .mapToObj(k -> MoveCategories.type(
                                transitions.move(shown[k / each]).orElseThrow()))
                        .toArray(Category[]::new),
                MoveCategories.TYPES,
                false);
        return new Chart(
                        title.clause(
                                        shown.length < all.length ? "for {0} of {1} features" : "",
                                        shown.length,
                                        Formatting.count(all.length))
                                .append("; ", Message.of("each ends at its dot")),
                        Message.of("{0}, standardised", timeSeries.series().name()),
                        Message.of("Spatial lag"),
                        Chart.Axes.QUADRANTS,
                        List.of(
                                new Chart.Series(
                                        Message.EMPTY,
                                        Chart.Mark.PATHS,
                                        along.apply(x),
                                        along.apply(y),
                                        types.apply(stride)),
                                shown.length == all.length
                                        ? Charts.points(view, view.own(), view.lag())
                                        : new Chart.Series(
                                                Message.EMPTY,
                                                Chart.Mark.POINTS,
                                                last.apply(x),
                                                last.apply(y),
                                                types.apply(1))))
                .noting("Types compare the first period with the last.");
    }

    List<Chart> markov() {
        return List.of(shareMoving(Message.of("Moving up"), 1), shareMoving(Message.of("Moving down"), -1));
    }

    private Chart shareMoving(Message title, int direction) {
        List<MoveMatrix> tables = MarkovTable.byLag(transitions.markov());
        int k = tables.size();
        return new Chart(
                        title,
                        Message.of("Class of the neighbours").clause("from low to high"),
                        Message.of("Share of cases"),
                        Chart.Axes.SHARED,
                        IntStream.range(0, k)
                                .mapToObj(from -> new Chart.Series(
                                        Message.of("From class {0}", from + 1),
                                        Chart.Mark.LINE_WITH_POINTS,
                                        Vectors.of(k, lag -> lag + 1),
                                        Vectors.of(
                                                k,
                                                lag -> from + direction < 0
                                                                || from + direction == k
                                                                || tables.get(lag)
                                                                                .total(from)
                                                                        < FEWEST_MOVES
                                                        ? Double.NaN
                                                        : IntStream.range(0, k)
                                                                .filter(to -> Integer.signum(to - from) == direction)
                                                                .mapToDouble(to -> tables.get(lag)
                                                                        .share(from, to))
                                                                .sum())))
                                .toList())
                .noting("Shares of fewer than {0} cases are left out.", FEWEST_MOVES)
                .noting(presentation.sentence(Topic.CLASSES));
    }
}
