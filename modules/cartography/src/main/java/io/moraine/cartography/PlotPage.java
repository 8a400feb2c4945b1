package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.cartography.internal.chart.ChartGrid;
import io.moraine.cartography.internal.chart.ChartScene;
import io.moraine.cartography.internal.chart.ChartStyle;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Composes the plots of a result. */
final class PlotPage {
    private PlotPage() {}

    static Scene of(Outcome<?> outcome, String kind, FigureSettings settings, Translator translator) {
        if (!kind.equals("all") && !outcome.plots().containsKey(kind)) {
            throw new InputException("There is no plot '" + kind + "' of this analysis. Choose one of "
                    + String.join(", ", outcome.plots().keySet()) + ", all.");
        }
        List<Chart> charts = outcome.plots().entrySet().stream()
                .filter(plot -> kind.equals("all") || plot.getKey().equals(kind))
                .flatMap(plot -> plot.getValue().get().stream())
                .map(chart -> asMapped(chart, outcome.presentation(), settings))
                .toList();
        if (charts.isEmpty()) {
            throw new InputException("There is nothing to show in the " + kind + " plot."
                    + (kind.equals("permutation")
                            ? " It needs a statistic that is defined and can vary, permutations, and on a large layer {--global-permutations}."
                            : ""));
        }
        String title = translator.title(settings, outcome.presentation().title());
        // A single chart's name goes under the page's title, and is left out along with that title.
        boolean lone = charts.size() == 1;
        List<Chart> shown =
                lone ? List.of(charts.get(0).titled(Message.EMPTY)) : kind.equals("all") ? lettered(charts) : charts;
        Message below =
                (lone ? charts.get(0).title() : Message.EMPTY).append("; ", headline(outcome.presentation(), settings));
        Stream<ChartScene> scenes = shown.stream().map(chart -> chart(outcome, chart, settings, translator));
        String caption = caption(outcome, charts, settings).text(settings, translator);
        return new Page(title, title.isEmpty() ? "" : translator.line(below), ChartGrid.of(scenes.toList()), caption);
    }

    /** Recolours a chart's points by the classes of Gi* if the map shows those, or the two would seem to disagree. */
    private static Chart asMapped(Chart chart, Presentation presentation, FigureSettings settings) {
        return chart.with(chart.series().stream()
                .map(series -> presentation.locals().stream()
                        .filter(view -> HotSpotClasses.areShown(view, settings)
                                && view.categories().equals(series.categories()))
                        .findFirst()
                        .map(view -> new Chart.Series(
                                series.name(), series.mark(), series.x(), series.y(), HotSpotClasses.of(view)))
                        .orElse(series))
                .toList());
    }

    /** Puts (a), (b) and so on before the titles, so that a paper can refer to each chart. */
    private static List<Chart> lettered(List<Chart> charts) {
        IntFunction<Message> title =
                k -> Message.of("({0}) {1}", (char) ('a' + k), charts.get(k).title());
        Stream<Chart> lettered =
                IntStream.range(0, charts.size()).mapToObj(k -> charts.get(k).titled(title.apply(k)));
        return charts.size() > 26 ? charts : lettered.toList();
    }

    /** Builds the caption. A result without a map, such as a comparison of weights, has no single method to state. */
    private static Caption caption(Outcome<?> outcome, List<Chart> charts, FigureSettings settings) {
        var caption = new Caption(outcome);
        if (MapPage.exists(outcome)) {
            caption.method();
        }
        List<Chart.Series> all =
                charts.stream().flatMap(chart -> chart.series().stream()).toList();
        if (all.stream().anyMatch(series -> series.mark() == Chart.Mark.FEATURES && series.categories() != null)) {
            outcome.presentation().locals().stream().limit(1).forEach(view -> caption.localTest(view, settings));
        }
        if (outcome.weights().isolates() > 0
                && outcome.presentation().locals().stream()
                        .allMatch(view -> view.categories().count(Category.ISOLATE) > 0)
                && charts.stream()
                        .anyMatch(chart -> chart.axes() == Chart.Axes.QUADRANTS
                                || chart.series().get(0).mark() == Chart.Mark.FEATURES)) {
            caption.add("Scatterplots leave out features without neighbours.");
        }
        if (all.stream().anyMatch(series -> series.mark() == Chart.Mark.HOLLOW)) {
            caption.state(Topic.TEST);
        }
        if (charts.stream().anyMatch(chart -> chart.axes() == Chart.Axes.LOG_LOG)) {
            caption.add("Both axes of a power law are logarithmic.");
        }
        charts.stream().flatMap(chart -> chart.notes().stream()).forEach(caption::add);
        return caption.globalTest(settings);
    }

    /** Returns the global index for the line under the title: by its symbol if the default title already names it. */
    private static Message headline(Presentation presentation, FigureSettings settings) {
        Headline index = presentation.headline();
        return index == null ? Message.EMPTY : index.text(settings.title == null ? index.symbol() : index.statistic());
    }

    static ChartScene chart(Outcome<?> outcome, Chart chart, FigureSettings settings, Translator translator) {
        Categories classes = chart.series().stream()
                .filter(series -> series.mark() == Chart.Mark.FEATURES)
                .map(Chart.Series::categories)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        boolean tested = outcome.presentation().locals().stream().anyMatch(view -> view.tested() != null);
        LabelSelection labels = classes == null ? null : settings.labels(outcome.features(), tested ? classes : null);
        var colors = new ColorScheme(settings.palette);
        return new ChartScene(chart, new ChartStyle(colors::of, settings.palette == Palette.GREY, translator, labels));
    }
}
