package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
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
        Map<String, String> leading = new LinkedHashMap<>(Map.of(
                "Data",
                outcome.features().name()
                        + (presentation.choropleths().isEmpty()
                                ? ""
                                : ": "
                                        + Formatting.list(variables()
                                                .map(Choropleth::name)
                                                .toList()))));
        LEADING.stream()
                .map(topic -> topic.heading().toString())
                .filter(conventions::containsKey)
                .forEach(topic -> leading.put(topic, conventions.remove(topic)));
        html.definitions("conventions", leading).list("warnings", "Warnings", outcome.warnings(spelling()));
        numbers();
        figures();
        tables();
        conventions.put("Software", "Moraine " + Formatting.version());
        html.element("h2", "To reproduce")
                .element("pre", command)
                .definitions("conventions", conventions)
                .list(
                        "sources",
                        "Sources",
                        presentation.sources().stream()
                                .map(Presentation.Source::citation)
                                .toList());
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
        if (!presentation.figures().isEmpty()) {
            html.element("h2", "The numbers").raw("<dl class=\"figures\">\n");
            presentation.figures().forEach((name, value) -> html.raw("<div>")
                    .element("dt", name.toString())
                    .element("dd", value.toString())
                    .element(
                            "dd class=\"meaning\"",
                            name.fill(glossary.find(name.template()).orElse(""), Object::toString))
                    .raw("</div>"));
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
            html.element(
                            "p class=\"hint\"",
                            "Point at a feature to see it in every view. Click to select it, or drag across a scatterplot to select several; Escape clears. With the keyboard, use the arrow keys and Enter.")
                    .element(
                            "p id=\"thinned\"",
                            !thinned
                                    ? ""
                                    : "All "
                                            + Formatting.count(
                                                    outcome.features().size(), "feature")
                                            + " are drawn. To keep this page quick, only the "
                                            + Formatting.count(shown.length)
                                            + " with the most extreme local index respond to the pointer and are in the table. The written layer has them all.");
        }
        if (mapLayouts != null) {
            maps(mapLayouts, thinned);
        }
        html.raw("<div class=\"grid\">\n");
        outcome.plots().values().stream().flatMap(plot -> plot.get().stream()).forEach(chart -> {
            boolean ofFeatures = chart.series().stream().anyMatch(series -> series.mark() == Chart.Mark.FEATURES);
            if (!ofFeatures) {
                html.raw("<figure>\n").element("figcaption", translator.apply(chart.title()));
                image(
                                new Page(
                                        "",
                                        "",
                                        PlotPage.chart(outcome, chart.titled(Message.EMPTY), settings, translator),
                                        ""),
                                chart.title().toString(),
                                true)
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
        int periods = lastOnly
                ? 1
                : choropleths.stream()
                        .mapToInt(choropleth -> choropleth.frames().size())
                        .max()
                        .orElse(1);
        if (periods > 1) {
            html.raw(
                    "<p id=\"stepper\"><label>Period <input type=\"range\" min=\"0\"></label> <output></output></p>\n");
        }
        html.raw("<div class=\"grid\">\n");
        List<String> maps = new ArrayList<>();
        for (Choropleth choropleth : choropleths) {
            List<Choropleth.Frame> frames = choropleth
                    .frames()
                    .subList(
                            lastOnly ? choropleth.frames().size() - 1 : 0,
                            choropleth.frames().size());
            Message heading = choropleth
                    .name()
                    .append(
                            ", ",
                            Message.verbatim(
                                    frames.size() < choropleth.frames().size()
                                            ? frames.get(0).period()
                                            : ""));
            maps.add(views.map(
                    known.in(frames.get(0).period()),
                    heading,
                    frames.stream()
                            .map(frame -> themes.forDisplay(choropleth, frame))
                            .toList(),
                    frames,
                    wide,
                    null));
        }
        if (presentation.sheet() == null) {
            // The maps of the results go after the analysed variables, and before others such as regressors.
            maps.addAll(
                    Math.min(maps.size(), Math.max(1, presentation.locals().size())),
                    presentation.locals().stream()
                            .map(view -> views.map(
                                    known.in(""),
                                    presentation.locals().size() > 1 ? view.subject() : presentation.mapTitle(),
                                    List.of(themes.of(view, List.of(view), Themes.typeOf(view, settings))),
                                    List.of(),
                                    wide,
                                    settings.labels(
                                            outcome.features(), view.tested() == null ? null : view.categories())))
                            .toList());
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
                html.table(
                        "Table: " + table.name(),
                        table.columns(),
                        IntStream.range(0, table.size()).toArray(),
                        false);
            }
        }
        if (shown.length > 0 && !presentation.choropleths().isEmpty()) {
            Stream<Column> values = variables()
                    .limit(MOST_VARIABLES)
                    .flatMap(choropleth -> Presentation.Sheet.evenly(
                                    choropleth.frames(), presentation.locals().isEmpty() ? Presentation.Sheet.MOST : 2)
                            .stream()
                            .map(frame -> new Column.Computed(
                                    choropleth.name() + (choropleth.frames().size() == 1 ? "" : ", " + frame.period()),
                                    frame.values().type(),
                                    frame.values()::get)));
            Stream<? extends Column> results = presentation.sheet() == null
                    ? outcome.added().stream()
                            .filter(column -> !MapPage.isChoropleth(outcome) || column.type() == Integer.class)
                    : presentation.locals().stream()
                            .map(view -> view.categories().named(view.subject().toString()));
            html.table(
                    "Features",
                    Stream.of(Stream.of(names()), values, results)
                            .<Column>flatMap(columns -> columns)
                            .toList(),
                    shown,
                    true);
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
