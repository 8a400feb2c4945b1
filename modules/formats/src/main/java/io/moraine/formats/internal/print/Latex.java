package io.moraine.formats.internal.print;

import io.moraine.layer.support.PrintedTable;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a LaTeX table with the three horizontal rules of the package booktabs. One too long for a page also needs
 * longtable.
 */
final class Latex {
    private static final int PAGE = 40;
    private static final Pattern NUMBER = Pattern.compile("(-?)(\\d+(?:\\.\\d+)?)(\\**)");
    private static final Pattern SPECIAL = Pattern.compile("<=|[\\\\~^<>|&%$#_{}\\[\\]*]|\\R");
    private static final Map<String, String> COMMANDS = Map.of(
            "<=",
            "$\\leq$",
            "<",
            "$<$",
            ">",
            "$>$",
            "|",
            "$|$",
            "\\",
            "\\textbackslash{}",
            "~",
            "\\textasciitilde{}",
            "^",
            "\\textasciicircum{}",
            "[",
            "{[}",
            "]",
            "{]}",
            "*",
            "{*}");

    private Latex() {}

    static String of(PrintedTable table) {
        int width = table.header().size();
        String columns = "{l" + "r".repeat(width - 1) + "}\n";
        String caption = "\\caption{" + escape(table.caption()) + "}";
        String head =
                "\\toprule\n" + spans(table) + line(table.header().stream().map(Latex::escape)) + "\\midrule\n";
        boolean[] starred = new boolean[width];
        table.rows().forEach(row -> IntStream.range(0, width)
                .forEach(c -> starred[c] |= c > 0 && row.get(c).endsWith("*")));
        String body = table.rows().stream()
                        .map(row -> line(IntStream.range(0, width).mapToObj(c -> cell(row.get(c), starred[c]))))
                        .collect(Collectors.joining())
                + "\\bottomrule\n";
        String note = table.note().isEmpty()
                ? ""
                : "\\par\\smallskip\\noindent\\parbox{\\linewidth}{\\footnotesize " + escape(table.note()) + "}\n";
        String size = width > 7 ? "\\footnotesize\\setlength{\\tabcolsep}{4pt}\n" : "";
        return table.rows().size() > PAGE
                ? "% Needs \\usepackage{booktabs,longtable}\n{" + size + "\\begin{longtable}" + columns + caption
                        + "\\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n" + body + "\\end{longtable}}\n"
                        + note
                : "% Needs \\usepackage{booktabs}\n\\begin{table}[htbp]\n\\centering\n" + size + caption
                        + "\n\\begin{tabular}" + columns + head + body + "\\end{tabular}\n" + note + "\\end{table}\n";
    }

    private static String spans(PrintedTable table) {
        var rules = new StringBuilder();
        int column = 0;
        for (PrintedTable.Span span : table.spans()) {
            rules.append(
                    span.title().isEmpty()
                            ? ""
                            : "\\cmidrule(lr){" + (column + 1) + "-" + (column + span.width()) + "}");
            column += span.width();
        }
        return table.spans().isEmpty()
                ? ""
                : line(table.spans().stream()
                                .map(span -> "\\multicolumn{" + span.width() + "}{c}{" + escape(span.title()) + "}"))
                        + rules + "\n";
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** Formats a cell. Space is kept for missing significance stars, so that decimal points stay aligned. */
    private static String cell(String text, boolean starred) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return escape(text);
        }
        String stars = number.group(3);
        return (number.group(1).isEmpty() ? "" : "$-$")
                + number.group(2)
                + (starred
                        ? "$^{" + stars
                                + (stars.length() < 3 ? "\\phantom{" + "*".repeat(3 - stars.length()) + "}" : "") + "}$"
                        : stars);
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(sign -> Matcher.quoteReplacement(
                        COMMANDS.getOrDefault(sign.group(), sign.group().isBlank() ? " " : "\\" + sign.group())));
    }
}
