package io.moraine.cli.internal;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.OptionSpelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result for a reader: the finding, the numbers, the tables and the conventions. */
final class TextSummary {
    private static final int MOST_ROWS = 120;
    private static final int MOST_COLUMNS = 13;

    private TextSummary() {}

    static void print(Outcome<?> outcome, List<Path> files, Terminal terminal) {
        Presentation presentation = outcome.presentation();
        terminal.print(presentation.title().toString());
        terminal.print("");
        terminal.paragraph(presentation.finding().toString());
        entries(presentation.numbers(), terminal);
        outcome.printedTables().forEach(table -> table(table, terminal));
        entries(Outcome.spell(outcome.conventions(), OptionSpelling.COMMAND_LINE), terminal);
        if (!presentation.caveat().isEmpty()) {
            terminal.print("");
            terminal.paragraph(presentation.caveat());
        }
        if (!files.isEmpty()) {
            terminal.print("");
            terminal.print("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
    }

    private static void entries(Map<?, ?> entries, Terminal terminal) {
        if (entries.isEmpty()) {
            return;
        }
        terminal.print("");
        terminal.table(
                entries.entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey().toString(), entry.getValue().toString()))
                        .toList(),
                2);
    }

    private static void table(PrintedTable table, Terminal terminal) {
        terminal.print("");
        terminal.print("  " + table.caption());
        List<List<String>> lines = new ArrayList<>(List.of(table.flatHeader()));
        // Room for the stars keeps the decimal points in line.
        List<Integer> starred = IntStream.range(1, table.header().size())
                .filter(c -> table.rows().stream().anyMatch(row -> row.get(c).endsWith("*")))
                .boxed()
                .toList();
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> lines.add(IntStream.range(0, row.size())
                        .mapToObj(c -> row.get(c)
                                + (starred.contains(c)
                                        ? " "
                                                .repeat(3
                                                        - (int) row.get(c)
                                                                .chars()
                                                                .filter(sign -> sign == '*')
                                                                .count())
                                        : ""))
                        .toList()));
        terminal.table(lines, 1);
        more(table.rows().size(), terminal);
        if (!table.note().isEmpty()) {
            terminal.paragraph(table.note());
        }
    }

    private static void more(int rows, Terminal terminal) {
        if (rows > MOST_ROWS) {
            terminal.print("  ... and " + Formatting.count(rows - MOST_ROWS, "more row") + "; --json has them all.");
        }
    }

    private static void table(Layer table, Terminal terminal) {
        List<PrintedTable> layouts = PrintedTable.own(table);
        if (!layouts.isEmpty()) {
            layouts.forEach(layout -> table(layout, terminal));
            return;
        }
        List<Column> columns = table.columns().stream()
                .filter(column -> IntStream.range(0, table.size()).anyMatch(row -> column.get(row) != null))
                .limit(MOST_COLUMNS)
                .toList();
        Stream<List<String>> body = IntStream.range(0, Math.min(MOST_ROWS, table.size()))
                .mapToObj(row -> columns.stream()
                        .map(column -> column.get(row) == null
                                ? ""
                                : column.isNumeric()
                                        ? Formatting.number(column.number(row))
                                        : String.valueOf(column.text(row)))
                        .toList());
        terminal.print("");
        terminal.table(
                Stream.concat(Stream.of(columns.stream().map(Column::name).toList()), body)
                        .toList(),
                columns.get(0).isNumeric() ? 0 : 1);
        more(table.size(), terminal);
    }
}
