package io.moraine.cli.internal;

import io.moraine.formats.support.JsonValues;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Standard output and error. Text from a user's file cannot move the cursor or change colours through here. */
record Terminal(PrintStream out, PrintStream err) {
    private static final int WIDTH = 100;

    private static String inert(String text) {
        var safe = new StringBuilder();
        text.codePoints()
                .forEach(
                        c -> safe.appendCodePoint(Character.isISOControl(c) || (c >= 0x202A && c <= 0x202E) ? '?' : c));
        return safe.toString();
    }

    void print(String line) {
        out.println(inert(line));
    }

    void warn(String warning) {
        err.println("Warning: " + inert(warning));
    }

    void error(String message) {
        err.println("Error: " + inert(message));
    }

    void json(Map<String, @Nullable Object> object) throws IOException {
        out.println(JsonValues.pretty(object));
    }

    void paragraph(String text) {
        String rest = text;
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 0;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            print(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        print(rest);
    }

    /** Aligned columns, of which the first {@code textColumns} are flush left and the rest flush right. */
    void table(List<List<String>> rows, int textColumns) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c -> rows.stream().mapToInt(row -> width(row.get(c))).max().orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - width(row.get(c)));
                line.append("  ").append(c < textColumns ? row.get(c) + padding : padding + row.get(c));
            }
            print(line.toString().stripTrailing());
        }
    }

    /** Chinese characters take two cells. */
    private static int width(String text) {
        return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }
}
