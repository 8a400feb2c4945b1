package io.moraine.cli.internal;

import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Spelling;
import io.moraine.spi.text.Words;
import java.nio.file.Path;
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
        Story story = outcome.story();
        terminal.print(story.title());
        terminal.print("");
        terminal.paragraph(story.finding());
        entries(story.figures(), terminal);
        outcome.printedTables().forEach(table -> table(table, terminal));
        entries(outcome.conventions(Spelling.COMMAND_LINE), terminal);
        if (!story.caveat().isEmpty()) {
            terminal.print("");
            terminal.paragraph(story.caveat());
        }
        if (!files.isEmpty()) {
            terminal.print("");
            terminal.print("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
    }

    private static void entries(Map<String, String> entries, Terminal terminal) {
        if (entries.isEmpty()) {
            return;
        }
        terminal.print("");
        terminal.table(
                entries.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList(),
                2);
    }

    private static void table(Layer table, Terminal terminal) {
        List<Column> columns = table.columns().stream()
                .filter(column -> IntStream.range(0, table.size()).anyMatch(row -> column.get(row) != null))
                .limit(MOST_COLUMNS)
                .toList();
        Stream<List<String>> body = IntStream.range(0, Math.min(MOST_ROWS, table.size()))
                .mapToObj(row -> columns.stream()
                        .map(column -> column.get(row) == null
                                ? ""
                                : column.isNumeric()
                                        ? Words.number(column.number(row))
                                        : String.valueOf(column.text(row)))
                        .toList());
        terminal.print("");
        terminal.table(
                Stream.concat(Stream.of(columns.stream().map(Column::name).toList()), body)
                        .toList(),
                columns.get(0).isNumeric() ? 0 : 1);
        if (table.size() > MOST_ROWS) {
            terminal.print("  ... and " + Words.count(table.size() - MOST_ROWS, "more row") + "; --json has them all.");
        }
    }
}
