package io.moraine.formats.internal.print;

import io.moraine.layer.support.PrintedTable;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a Markdown pipe table, as GitHub and Pandoc read it. */
final class Markdown {
    private Markdown() {}

    static String of(PrintedTable table) {
        return escape(table.caption()) + "\n\n" + line(table.flatHeader()) + "|---|"
                + "--:|".repeat(table.header().size() - 1) + "\n"
                + table.rows().stream().map(Markdown::line).collect(Collectors.joining())
                + (table.note().isEmpty() ? "" : "\n" + escape(table.note()) + "\n");
    }

    private static String line(List<String> cells) {
        return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\`*_|\\[\\]$]|<(?![=\\d ])", "\\\\$0").replaceAll("\\R", " ");
    }
}
