package io.moraine.cartography;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.analysis.spi.view.Story;
import io.moraine.cartography.internal.Markup;
import io.moraine.cartography.internal.Projection;
import io.moraine.cartography.internal.Scene;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.PrintedTable;
import io.moraine.spi.text.Spelling;
import io.moraine.spi.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One HTML file that needs no network: the finding, linked views, figures, tables, and how to reproduce them. */
final class Report {
    private static final int MOST_INTERACTIVE = 2000;

    private final Outcome<?> outcome;
    private final Story story;
    private final String command;
    private final Look look;
    private final StringBuilder html = new StringBuilder();

    Report(Outcome<?> outcome, String command, Look look) {
        this.outcome = outcome;
        this.story = outcome.story();
        this.command = command;
        this.look = look;
    }

    String html() {
        String title = look.titleOr(story.title());
        html.append(
                        """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """)
                .append(element("title", title))
                .append("<style>\n")
                .append(resource("report.css"))
                .append("</style>\n</head>\n<body>\n<main>\n")
                .append(element("h1", title))
                .append("<p class=\"finding\">")
                .append(Markup.escape(story.finding()))
                .append("</p>\n");
        definitions("figures", story.figures());
        html.append(story.caveat().isEmpty() ? "" : element("p", story.caveat()));
        if (!outcome.warnings().isEmpty()) {
            list("Warnings", outcome.warnings(spelling()));
        }
        int[] shown = interactive();
        Story.Sheet sheet = story.sheet();
        if (sheet == null && !story.locals().isEmpty()) {
            linkedViews(shown);
        }
        if (sheet != null && outcome.features().shapes().vertexCount() > 0) {
            html.append(element("h2", "Local results")).append("<div class=\"sheet\">\n");
            image(new SheetScene(outcome, sheet, look.withoutSize()), "Maps of the clusters");
            html.append("</div>\n");
        }
        figures();
        for (Layer table : outcome.printedTables()) {
            List<PrintedTable> layouts = PrintedTable.own(table);
            layouts.forEach(this::table);
            if (layouts.isEmpty()) {
                table(
                        "Table: " + table.name(),
                        table.columns(),
                        IntStream.range(0, table.size()).toArray(),
                        false);
            }
        }
        if (!story.locals().isEmpty()) {
            table(
                    "Features",
                    Stream.concat(
                                    Stream.of(names()),
                                    sheet == null
                                            ? outcome.added().stream()
                                            : story.locals().stream().map(view -> view.categories()
                                                    .named(view.subject()
                                                            .lines()
                                                            .findFirst()
                                                            .orElse(""))))
                            .toList(),
                    shown,
                    true);
        }
        reproduction();
        return html.append("</main>\n<div id=\"tip\" role=\"status\" hidden></div>\n<script>\n")
                .append(resource("report.js"))
                .append("</script>\n</body>\n</html>\n")
                .toString();
    }

    /** All rows, or of a large layer those whose local index is farthest from no association. */
    private int[] interactive() {
        IntStream rows = IntStream.range(0, outcome.features().size());
        if (outcome.features().size() <= MOST_INTERACTIVE || story.locals().isEmpty()) {
            return rows.toArray();
        }
        double[] strength = rows.mapToDouble(row -> story.locals().stream()
                        .mapToDouble(view -> Math.abs(view.index().number(row) - view.centre()))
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

    private Column names() {
        Layer layer = outcome.features();
        Optional<Column> field = look.label() != null
                ? Optional.of(Fields.require(layer, look.label()))
                : Fields.label(layer).filter(column -> !outcome.added().contains(column));
        return field.orElseGet(
                () -> new Column.Computed("Feature", String.class, row -> "Row " + (layer.sourceRow(row) + 1)));
    }

    private void linkedViews(int[] shown) {
        Projection projection =
                outcome.features().shapes().vertexCount() == 0 ? null : Projection.of(outcome.features());
        html.append(element("h2", "Local results"))
                .append(
                        "<p class=\"hint\">Point at a feature to see it in every view. Click to select it, or drag across the scatterplot to select several; Escape clears. With the keyboard, use the arrow keys and Enter.</p>\n");
        if (shown.length < outcome.features().size()) {
            html.append(
                    "<p id=\"thinned\">All " + Words.count(outcome.features().size(), "feature")
                            + " are drawn. To keep this page quick, only the " + Words.count(shown.length)
                            + " with the most extreme local index respond to the pointer and are in the table. The written layer has them all.</p>\n");
        }
        for (LocalView view : story.locals()) {
            var views = new LinkedViews(view, shown, look);
            html.append("<section>\n")
                    .append(story.locals().size() > 1 ? element("h3", view.subject()) : "")
                    .append("<div class=\"grid\">\n")
                    .append(projection == null ? "" : views.map(projection))
                    .append(views.scatter())
                    .append("</div>\n")
                    .append(views.legend())
                    .append("</section>\n");
        }
    }

    private void figures() {
        html.append(element("h2", "Figures")).append("<div class=\"grid\">\n");
        if (outcome.product().isPresent()
                && outcome.weights().links() <= GraphPanel.MOST_LINKS
                && outcome.features().shapes().vertexCount() > 0) {
            image(new MapScene(outcome, look.withoutSize()), "Neighbour graph");
        }
        outcome.plots().values().forEach(plot -> plot.get()
                .forEach(chart -> image(new PlotScene("", List.of(chart), look.palette()), chart.title())));
        html.append("</div>\n");
    }

    private void image(Scene scene, String description) {
        html.append("<img alt=\"")
                .append(Markup.escape(description))
                .append("\" src=\"")
                .append(new Drawing(scene, look.withoutSize())
                        .dataUri(outcome.n() <= MOST_INTERACTIVE && !(scene instanceof SheetScene)))
                .append("\">\n");
    }

    private void table(String heading, List<Column> columns, int[] rows, boolean linked) {
        html.append(element("h2", heading))
                .append("<div class=\"scroll\" tabindex=\"0\"><table")
                .append(linked ? " id=\"features\"" : "")
                .append(">\n<thead><tr>");
        columns.forEach(column -> html.append("<th scope=\"col\"><button type=\"button\">")
                .append(Markup.escape(column.name()))
                .append("</button></th>"));
        html.append("</tr></thead>\n<tbody>\n");
        for (int row : rows) {
            html.append(linked ? "<tr data-i=\"" + row + "\">" : "<tr>");
            for (Column column : columns) {
                boolean number = column.type() == Double.class && column.get(row) != null;
                html.append("<td>")
                        .append(
                                number
                                        ? Words.number(column.number(row))
                                        : Markup.escape(Objects.requireNonNullElse(column.text(row), "")))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table></div>\n");
    }

    private void table(PrintedTable printed) {
        List<String> header = printed.flatHeader();
        table(
                printed.caption(),
                IntStream.range(0, header.size())
                        .<Column>mapToObj(c -> new Column.Computed(header.get(c), String.class, row -> printed.rows()
                                .get(row)
                                .get(c)))
                        .toList(),
                IntStream.range(0, printed.rows().size()).toArray(),
                false);
        html.append(printed.note().isEmpty() ? "" : element("p", printed.note()));
    }

    private void reproduction() {
        html.append(element("h2", "To reproduce")).append(command.isEmpty() ? "" : element("pre", command));
        Map<String, String> conventions = new LinkedHashMap<>(outcome.conventions(spelling()));
        conventions.put("Software", "Moraine " + Words.version());
        definitions("conventions", conventions);
        if (!story.sources().isEmpty()) {
            list("Sources", story.sources().stream().map(Story.Source::citation).toList());
        }
    }

    private void definitions(String kind, Map<String, String> entries) {
        html.append("<dl class=\"").append(kind).append("\">\n");
        entries.forEach((term, text) -> html.append("<div>")
                .append(element("dt", term))
                .append(element("dd", text))
                .append("</div>"));
        html.append("</dl>\n");
    }

    private void list(String heading, List<String> items) {
        html.append(element("h2", heading))
                .append("<ul>\n")
                .append(items.stream().map(item -> element("li", item)).collect(Collectors.joining()))
                .append("</ul>\n");
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A report without a command was made by a program. */
    private Spelling spelling() {
        return command.isEmpty() ? Spelling.JAVA : Spelling.COMMAND_LINE;
    }
}
