package io.moraine.cartography;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.cartography.internal.page.Markup;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.PrintedTable;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the elements of a report. Text is escaped. */
final class Html {
    private final StringBuilder html = new StringBuilder();

    Html raw(String markup) {
        html.append(markup);
        return this;
    }

    Html element(String tag, String text) {
        return text.isEmpty() ? this : raw("<" + tag + ">" + Markup.escape(text) + "</" + tag.split(" ", 2)[0] + ">\n");
    }

    Html list(String kind, String heading, List<String> items) {
        if (items.isEmpty()) {
            return this;
        }
        raw("<section class=\"" + kind + "\">\n").element("h2", heading).raw("<ul>\n");
        items.forEach(item -> element("li", item));
        return raw("</ul>\n</section>\n");
    }

    Html definitions(String kind, Map<String, String> entries) {
        raw("<dl class=\"" + kind + "\">\n");
        entries.forEach((term, text) ->
                raw("<div>").element("dt", term).element("dd", text).raw("</div>"));
        return raw("</dl>\n");
    }

    /** Writes a table. The rows of a linked one carry their feature's index, which ties them to the maps and plots. */
    void table(String heading, List<Column> columns, int[] rows, boolean linked) {
        element("h2", heading)
                .raw("<div class=\"scroll\" tabindex=\"0\"><table" + (linked ? " id=\"features\"" : "")
                        + ">\n<thead><tr>");
        // Chromium repeats no button on later pages, so in print the name comes from the attribute.
        columns.forEach(column -> raw("<th scope=\"col\" data-name=\"" + Markup.escape(column.name())
                + "\"><button type=\"button\">" + Markup.escape(column.name()) + "</button></th>"));
        raw("</tr></thead>\n<tbody>\n");
        for (int row : rows) {
            raw(linked ? "<tr data-i=\"" + row + "\">" : "<tr>");
            for (Column column : columns) {
                boolean number = column.type() == Double.class && column.get(row) != null;
                String text = number ? Formatting.number(column.number(row)) : column.text(row);
                raw("<td>" + Markup.escape(Objects.requireNonNullElse(text, "")) + "</td>");
            }
            raw("</tr>\n");
        }
        raw("</tbody>\n</table></div>\n");
    }

    void table(PrintedTable printed) {
        List<String> header = printed.flatHeader();
        List<List<String>> rows = printed.rows();
        Stream<Column> columns = IntStream.range(0, header.size())
                .mapToObj(c -> new Column.Computed(
                        header.get(c), String.class, row -> rows.get(row).get(c)));
        table(
                printed.caption(),
                columns.toList(),
                IntStream.range(0, rows.size()).toArray(),
                false);
        element("p", printed.note());
    }

    Html resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
            return raw(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
