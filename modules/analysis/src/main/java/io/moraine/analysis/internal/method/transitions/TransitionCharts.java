package io.moraine.analysis.internal.method.transitions;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.TimeSeriesStudy;
import io.moraine.analysis.support.Presented;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.Transitions;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures of the moves. */
record TransitionCharts(TimeSeriesStudy timeSeries, Transitions transitions, Presentation presentation) {
    /** More paths than this could not be told apart. */
    private static final int MOST_PATHS = 100;

    private static final int MOST_STOPS = 12;
    private static final int MOST_STEPS = 250;
    /** A share of fewer moves says nothing. */
    private static final int FEWEST_MOVES = 10;

    static TransitionCharts of(Presented<TimeSeriesStudy, Transitions> run) {
        return new TransitionCharts(run.data(), run.result(), run.presentation());
    }

    /** The distribution of the Markov test under permutation. */
    List<Chart> permutations() {
        GlobalTest test = transitions.markov().test();
        String note = "The likelihood ratio tests whether moves depend on the class of the neighbours.";
        return Charts.permutations("Likelihood ratio", test, timeSeries.study()).stream()
                .map(chart -> chart.noting(note).noting(presentation.sentence(Topic.GLOBAL_TEST)))
                .toList();
    }

    /** Each feature's way through the scatterplot. Of many periods it takes an even selection. */
    Chart paths() {
        List<Period> periods = timeSeries.periods();
        int paths = Math.min(MOST_PATHS, timeSeries.study().size());
        List<Period> shown = Presentation.Sheet.evenly(periods, Math.max(4, Math.min(MOST_STOPS, MOST_STEPS / paths)));
        int[] stops = shown.stream().mapToInt(periods::indexOf).toArray();
        if (shown.size() == periods.size()) {
            return through(stops, Message.of("Paths"));
        }
        List<Message> names =
                shown.stream().map(Period::label).map(Message::verbatim).toList();
        return through(stops, Message.of("Paths through {0} of the {1} periods", shown.size(), periods.size()))
                .noting("{0}.", Message.of("Periods of the paths").append(": ", Message.join(", ", names)));
    }

    Chart ends() {
        return through(new int[] {0, timeSeries.values().length - 1}, Message.of("From the first period to the last"));
    }

    private Chart through(int[] periods, Message title) {
        int[] all = IntStream.range(0, timeSeries.study().size())
                .filter(i -> transitions.move(i).isPresent())
                .toArray();
        int[] shown = Sample.thinned(all, MOST_PATHS);
        double[][] x = Arrays.stream(periods).mapToObj(transitions::scores).toArray(double[][]::new);
        double[][] y = Arrays.stream(periods).mapToObj(transitions::lags).toArray(double[][]::new);
        int stride = periods.length + 1;
        LocalView view = presentation.locals().get(0);
        Function<double[][], double[]> along = values -> Vectors.of(
                shown.length * stride,
                k -> k % stride == periods.length ? Double.NaN : values[k % stride][shown[k / stride]]);
        Function<double[][], double[]> last =
                values -> Vectors.of(shown.length, k -> values[periods.length - 1][shown[k]]);
        IntFunction<Category> type =
                k -> MoveCategories.type(transitions.move(shown[k]).orElseThrow());
        IntFunction<Categories> types = each -> {
            var colours = new Category[shown.length * each];
            Arrays.setAll(colours, k -> type.apply(k / each));
            return new Categories("", colours, MoveCategories.TYPES, false);
        };
        Message heading = title.clause(
                shown.length < all.length ? "for {0} of {1} features" : "", shown.length, Formatting.count(all.length));
        Message across = Message.of("{0}, standardised", timeSeries.series().name());
        var dots = new Chart.Series(Message.EMPTY, Chart.Mark.POINTS, last.apply(x), last.apply(y), types.apply(1));
        return Chart.of(heading.append("; ", Message.of("each ends at its dot")), across, Message.of("Spatial lag"))
                .on(Chart.Axes.QUADRANTS)
                .add(new Chart.Series(
                        Message.EMPTY, Chart.Mark.PATHS, along.apply(x), along.apply(y), types.apply(stride)))
                .add(shown.length == all.length ? Charts.points(view) : dots)
                .noting("Types compare the first period with the last.");
    }

    List<Chart> markov() {
        return List.of(shareMoving("Moving up", 1), shareMoving("Moving down", -1));
    }

    /** The share of the moves from a class that go up or down. NaN if none can, or if there are too few. */
    private double share(MoveMatrix table, int from, int direction) {
        int first = direction > 0 ? from + 1 : 0;
        int end = direction > 0 ? transitions.markov().classes() : from;
        DoubleStream shares = IntStream.range(first, end).mapToDouble(to -> table.share(from, to));
        return first == end || table.total(from) < FEWEST_MOVES ? Double.NaN : shares.sum();
    }

    private Chart shareMoving(String title, int direction) {
        List<MoveMatrix> tables = MarkovTable.byLag(transitions.markov());
        int k = tables.size();
        Message across = Message.of("Class of the neighbours").clause("from low to high");
        Chart chart = Chart.of(Message.of(title), across, Message.of("Share of cases"))
                .on(Chart.Axes.SHARED);
        for (int from : IntStream.range(0, k).toArray()) {

            double[] shares = Vectors.of(k, lag -> share(tables.get(lag), from, direction));
            Message name = Message.of("From class {0}", from + 1);
            chart = chart.add(name, Chart.Mark.LINE_WITH_POINTS, Vectors.of(k, lag -> lag + 1), shares);
        }
        return chart.noting("Shares of fewer than {0} cases are left out.", FEWEST_MOVES)
                .noting(presentation.sentence(Topic.CLASSES));
    }
}
