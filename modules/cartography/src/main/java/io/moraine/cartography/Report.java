package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.text.Phrasebook;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.support.text.OptionSpelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that needs no network: the finding and what it rests on, the numbers, linked views, tables, and how to
 * reproduce them.
 */
final class Report {
    private static final int MOST_INTERACTIVE = Choropleth.MOST_STEPPED;
    private static final int MOST_VARIABLES = 6;
    /** The conventions that a reader needs before the numbers. */
    private static final List<Topic> LEADING =
            List.of(Topic.FEATURES, Topic.WEIGHTS, Topic.LINKS, Topic.NORMALISATION, Topic.RATE, Topic.TEST);

    private final Outcome<?> outcome;
    private final Presentation presentation;
    private final String command;
    private final FigureSettings settings;
    private final Translator translator;
    private final Themes themes;
    private final @Nullable PeriodLayouts mapLayouts;
    private final int[] shown;
    private final LinkedViews views;
    private final Html html = new Html();

    Report(Outcome<?> outcome, String command, FigureSettings settings) {
        this.outcome = outcome;
        this.command = command;
        this.settings = settings;
        presentation = outcome.presentation();
        translator = new Translator(settings);
        themes = new Themes(ColorScheme.of(settings, outcome.features()));
        mapLayouts = outcome.features().shapes().vertexCount() == 0
                ? null
                : new PeriodLayouts(outcome.features(), settings.mapExtent);
        shown = interactive();
        views = new LinkedViews(outcome, settings, translator, shown);
    }

    String html() {
        String title = settings.titleOr(presentation.title().toString());
        html.raw(
                        """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """)
                .element("title", title)
                .raw("<style>\n")
                .resource("report.css")
                .raw("</style>\n</head>\n<body>\n<main>\n")
                .element("h1", title)
                .element("p class=\"finding\"", presentation.finding().toString());
        Map<String, String> conventions = Outcome.spell(outcome.conventions(), spelling());
        String names = Formatting.list(variables().map(Choropleth::name).toList());
        Map<String, String> leading = new LinkedHashMap<>();
        leading.put(
                "Data", outcome.features().name() + (presentation.choropleths().isEmpty() ? "" : ": " + names));
        LEADING.stream()
                .map(topic -> topic.heading().toString())
                .filter(conventions::containsKey)
                .forEach(topic -> leading.put(topic, conventions.remove(topic)));
        html.definitions("conventions", leading).list("warnings", "Warnings", outcome.warnings(spelling()));
        numbers();
        figures();
        tables();
        conventions.put("Software", "Moraine " + Formatting.version());
        Stream<String> sources = presentation.sources().stream().map(Presentation.Source::citation);
        html.element("h2", "To reproduce").element("pre", command);
        html.definitions("conventions", conventions).list("sources", "Sources", sources.toList());
        return html.raw("</main>\n<div id=\"tip\" role=\"status\" hidden></div>\n<script>\n")
                .resource("report.js")
                .raw("</script>\n</body>\n</html>\n")
                .toString();
    }

    /** Returns the choropleths of numeric variables, or all of them if none is numeric. */
    private Stream<Choropleth> variables() {
        List<Choropleth> numeric = presentation.choropleths().stream()
                .filter(choropleth -> choropleth.frames().get(0).values().isNumeric())
                .toList();
        return (numeric.isEmpty() ? presentation.choropleths() : numeric).stream();
    }

    private void numbers() {
        Phrasebook glossary = Phrasebook.bundled("glossary").orElseThrow();
        if (!presentation.numbers().isEmpty()) {
            html.element("h2", "The numbers").raw("<dl class=\"figures\">\n");
            presentation.numbers().forEach((name, value) -> {
                String meaning = name.fill(glossary.find(name.template()).orElse(""), Object::toString);
                html.raw("<div>").element("dt", name.toString()).element("dd", value.toString());
                html.element("dd class=\"meaning\"", meaning).raw("</div>");
            });
            html.raw("</dl>\n");
        }
        html.element("p class=\"caveat\"", presentation.caveat());
    }

    /**
     * Returns the rows that respond to the pointer: all, or in a large layer those with the most extreme local index.
     */
    private int[] interactive() {
        IntStream rows = IntStream.range(0, outcome.features().size());
        if (outcome.features().size() <= MOST_INTERACTIVE) {
            return rows.toArray();
        }
        if (presentation.locals().isEmpty()) {
            return new int[0];
        }
        double[] strength = rows.mapToDouble(row -> presentation.locals().stream()
                        .mapToDouble(view ->
                                Math.abs(view.index().number(row) - view.scale().centre()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
                .toArray();
        return IntStream.range(0, strength.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -strength[row]))
                .limit(MOST_INTERACTIVE)
                .mapToInt(row -> row)
                .sorted()
                .toArray();
    }

    private void figures() {
        html.element("h2", "Maps and plots");
        boolean thinned = shown.length < outcome.features().size();
        if (shown.length > 0) {
            String hint =
                    "Point at a feature to see it in every view. Click to select it, or drag across a scatterplot to select several; Escape clears. With the keyboard, use the arrow keys and Enter.";
            String limit = "All " + Formatting.count(outcome.features().size(), "feature")
                    + " are drawn. To keep this page quick, only the " + Formatting.count(shown.length)
                    + " with the most extreme local index respond to the pointer and are in the table. The written layer has them all.";
            html.element("p class=\"hint\"", hint).element("p id=\"thinned\"", thinned ? limit : "");
        }
        if (mapLayouts != null) {
            maps(mapLayouts, thinned);
        }
        html.raw("<div class=\"grid\">\n");
        outcome.plots().values().stream().flatMap(plot -> plot.get().stream()).forEach(chart -> {
            boolean ofFeatures = chart.series().stream().anyMatch(series -> series.mark() == Chart.Mark.FEATURES);
            if (!ofFeatures) {
                html.raw("<figure>\n").element("figcaption", translator.apply(chart.title()));
                Scene scene = PlotPage.chart(outcome, chart.titled(Message.EMPTY), settings, translator);
                image(new Page("", "", scene, ""), chart.title().toString(), true)
                        .raw("</figure>\n");
            } else if (presentation.sheet() == null) {
                html.raw(views.scatter(chart));
            }
        });
        html.raw("</div>\n");
    }

    private void maps(PeriodLayouts known, boolean thinned) {
        boolean wide = known.frame().aspect() < 0.56;
        // The slider only recolours vector outlines, so it cannot serve a raster or changing geometries.
        boolean lastOnly = thinned || known.differ();
        List<Choropleth> choropleths =
                presentation.choropleths().stream().limit(MOST_VARIABLES).toList();
        if (!lastOnly
                && choropleths.stream()
                        .anyMatch(choropleth -> choropleth.frames().size() > 1)) {
            html.raw(
                    "<p id=\"stepper\"><label>Period <input type=\"range\" min=\"0\"></label> <output></output></p>\n");
        }
        html.raw("<div class=\"grid\">\n");
        List<String> maps = new ArrayList<>();
        for (Choropleth choropleth : choropleths) {
            List<Choropleth.Frame> all = choropleth.frames();
            List<Choropleth.Frame> frames = lastOnly ? all.subList(all.size() - 1, all.size()) : all;
            String period = frames.get(0).period();
            Message heading =
                    choropleth.name().append(", ", Message.verbatim(frames.size() < all.size() ? period : ""));
            Stream<Theme> ofFrames = frames.stream().map(frame -> themes.forDisplay(choropleth, frame));
            maps.add(views.map(known.in(period), heading, ofFrames.toList(), frames, wide, null));
        }
        // The maps of the results go after the analysed variables, and before others such as regressors.
        List<LocalView> locals = presentation.sheet() == null ? presentation.locals() : List.of();
        int position = Math.min(maps.size(), locals.size());
        for (LocalView view : locals) {
            Message heading = locals.size() > 1 ? view.subject() : presentation.mapTitle();
            Theme theme = themes.of(view, List.of(view), Themes.typeOf(view, settings));
            var labels = settings.labels(outcome.features(), view.tested() == null ? null : view.categories());
            maps.add(position++, views.map(known.in(""), heading, List.of(theme), List.of(), wide, labels));
        }
        maps.forEach(html::raw);
        html.raw("</div>\n");
        if ((presentation.sheet() != null && !presentation.locals().isEmpty())
                || (outcome.product().isPresent() && outcome.weights().links() <= GraphPanel.MOST_LINKS)) {
            html.raw("<figure class=\"sheet\">\n");
            image(
                            new MapPage(outcome, settings.with(plain -> plain.title = ""), translator, known).scene(),
                            presentation.sheet() == null ? "Neighbour graph" : "Maps of the clusters",
                            presentation.sheet() == null && !thinned)
                    .raw("</figure>\n");
        }
    }

    private Html image(Scene scene, String description, boolean vector) {
        return html.raw("<img alt=\"" + Markup.escape(description) + "\" src=\""
                + new Drawing(scene, settings.withoutSize(), List::of)
                        .dataUri(vector && outcome.n() <= MOST_INTERACTIVE)
                + "\">\n");
    }

    private void tables() {
        for (Layer table : outcome.printedTables()) {
            List<PrintedTable> layouts = PrintedTable.own(table);
            layouts.forEach(html::table);
            if (layouts.isEmpty()) {
                int[] rows = IntStream.range(0, table.size()).toArray();
                html.table("Table: " + table.name(), table.columns(), rows, false);
            }
        }
        if (shown.length > 0 && !presentation.choropleths().isEmpty()) {
            List<Column> columns = new ArrayList<>(List.of(names()));
            int periods = presentation.locals().isEmpty() ? Presentation.Sheet.MOST : 2;
            for (Choropleth choropleth : variables().limit(MOST_VARIABLES).toList()) {
                for (Choropleth.Frame frame : Presentation.Sheet.evenly(choropleth.frames(), periods)) {
                    String name = choropleth.name() + (choropleth.frames().size() == 1 ? "" : ", " + frame.period());
                    columns.add(new Column.Computed(name, frame.values().type(), frame.values()::get));
                }
            }
            Stream<? extends Column> results = presentation.sheet() == null
                    ? outcome.added().stream()
                            .filter(column -> !MapPage.isChoropleth(outcome) || column.type() == Integer.class)
                    : presentation.locals().stream()
                            .map(view -> view.categories().named(view.subject().toString()));
            results.forEach(columns::add);
            html.table("Features", columns, shown, true);
        }
    }

    private Column names() {
        Layer layer = outcome.features();
        Optional<Column> field = settings.label != null
                ? Optional.of(Fields.require(layer, settings.label))
                : Fields.label(layer).filter(column -> !outcome.added().contains(column));
        return field.orElseGet(
                () -> new Column.Computed("Feature", String.class, row -> "Row " + (layer.sourceRow(row) + 1)));
    }

    /** Returns how to spell options. A report without a command line was made from Java. */
    private OptionSpelling spelling() {
        return command.isEmpty() ? OptionSpelling.JAVA : OptionSpelling.COMMAND_LINE;
    }
}
