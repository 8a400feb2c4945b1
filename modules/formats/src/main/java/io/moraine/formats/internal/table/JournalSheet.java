package io.moraine.formats.internal.table;

import io.moraine.layer.support.PrintedTable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables in the layout of a journal, with three horizontal rules each. Numbers stay numeric: their significance
 * stars are part of the cell format.
 */
final class JournalSheet {
    private static final Pattern NUMBER = Pattern.compile("(-?\\d+)(?:\\.(\\d+))?(\\**)");

    private final Worksheet sheet;
    private final UnaryOperator<String> safe;
    private int row;

    private JournalSheet(Worksheet sheet, UnaryOperator<String> safe) {
        this.sheet = sheet;
        this.safe = safe;
    }

    /** {@code safe} escapes the characters that a workbook cannot hold. */
    static void write(List<PrintedTable> tables, Worksheet sheet, UnaryOperator<String> safe) {
        sheet.hideGridLines();
        sheet.keepInActiveTab();
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.width(
                0,
                Math.min(
                        40,
                        3
                                + tables.stream()
                                        .flatMap(table -> table.rows().stream())
                                        .mapToInt(cells -> cells.get(0).length())
                                        .reduce(8, Math::max)));
        tables.forEach(new JournalSheet(sheet, safe)::add);
    }

    private void add(PrintedTable table) {
        int last = table.header().size() - 1;
        IntStream.rangeClosed(1, last).forEach(c -> sheet.width(c, 11));
        sheet.value(row, 0, safe.apply(table.caption()));
        sheet.style(row, 0).bold().set();
        rule(last, BorderStyle.MEDIUM);
        int column = 0;
        row += table.spans().isEmpty() ? 0 : 1;
        for (PrintedTable.Span span : table.spans()) {
            if (!span.title().isEmpty()) {
                sheet.value(row, column, safe.apply(span.title()));
                sheet.range(row, column, row, column + span.width() - 1)
                        .style()
                        .merge()
                        .horizontalAlignment("center")
                        .wrapText(true)
                        .set();
            }
            column += span.width();
        }
        line(table.header());
        rule(last, BorderStyle.THIN);
        table.rows().forEach(this::line);
        rule(last, BorderStyle.MEDIUM);
        sheet.value(++row, 0, safe.apply(table.note()));
        row += 2;
    }

    private void rule(int last, BorderStyle style) {
        sheet.range(row, 0, row, last)
                .style()
                .borderStyle(BorderSide.BOTTOM, style)
                .set();
    }

    private void line(List<String> cells) {
        row++;
        sheet.value(row, 0, safe.apply(cells.get(0)));
        for (int c = 1; c < cells.size(); c++) {
            Matcher number = NUMBER.matcher(cells.get(c));
            if (number.matches()) {
                sheet.value(row, c, Double.valueOf(cells.get(c).replace("*", "")));
                sheet.style(row, c)
                        .format((number.group(2) == null
                                        ? "0"
                                        : "0." + "0".repeat(number.group(2).length()))
                                + "\\*".repeat(number.group(3).length()))
                        .set();
            } else {
                sheet.value(row, c, safe.apply(cells.get(c)));
                sheet.style(row, c).horizontalAlignment("right").set();
            }
        }
    }
}
