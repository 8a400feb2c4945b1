package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.layer.support.time.Period;
import io.moraine.statistics.Alternative;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The table of indices: a row for each test, and the layout that journals print.
 *
 * @param permutations those of each global test that had any
 */
record IndexTable(IndexWording statistic, List<IndexRow> rows, Alternative alternative, int permutations)
        implements PrintedTable.Source {
    static final String NAME = "indices";
    private static final double[] STARS = {0.1, 0.05, 0.01};
    /** The most groups of columns that fit across a page. */
    private static final int ACROSS = 4;

    Layer asLayer() {
        List<@Nullable Period> periods =
                rows.stream().<@Nullable Period>map(IndexRow::period).toList();
        return new TableBuilder<>(rows)
                .texts("FIELD", IndexRow::field)
                .add(Period.column("PERIOD", periods))
                .texts("WEIGHTS", IndexRow::weights)
                .counts("N", IndexRow::n)
                .numbers("INDEX", row -> row.numbers().index())
                .numbers("EXPECTED", row -> row.numbers().expected())
                .numbers("SD", row -> row.numbers().deviation())
                .numbers("Z", row -> row.numbers().z())
                .numbers("P", row -> row.numbers().pNormal())
                .numbers("P_PERM", row -> row.numbers().pPermutation())
                .build(NAME, this);
    }

    /** A table for each variable with its weights side by side, or under one kind of weights one for all variables. */
    @Override
    public List<PrintedTable> printed() {
        boolean oneWeights = IndexRow.by(rows, IndexRow::weights).size() == 1;
        List<PrintedTable> tables = new ArrayList<>();
        for (List<IndexRow> part :
                IndexRow.by(rows, row -> oneWeights ? row.variable().isEmpty() : row.variable())) {
            List<List<IndexRow>> groups = List.copyOf(IndexRow.lines(part));
            for (int first = 0; first < groups.size(); first += ACROSS) {
                tables.add(layout(groups.subList(first, Math.min(groups.size(), first + ACROSS))));
            }
        }
        return tables;
    }

    private PrintedTable layout(List<List<IndexRow>> groups) {
        List<IndexRow> all = groups.stream().flatMap(List::stream).toList();
        IndexRow first = all.get(0);
        boolean byVariable = IndexRow.by(all, IndexRow::variable).size() > 1;
        List<PrintedTable.Span> spans = new ArrayList<>(List.of(new PrintedTable.Span("", 1)));
        List<String> header = new ArrayList<>(List.of(first.period() == null ? "Field" : "Period"));
        Map<Message, List<String>> lines = new LinkedHashMap<>();
        all.stream()
                .sorted(Comparator.comparingDouble(
                        row -> row.period() == null ? 0 : row.period().step()))
                .forEach(row -> lines.putIfAbsent(
                        row.label(), new ArrayList<>(List.of(row.label().toString()))));
        for (List<IndexRow> group : groups) {
            spans.add(new PrintedTable.Span(
                    (byVariable ? group.get(0).variable() : group.get(0).weights()).toString(), 3));
            header.addAll(List.of(statistic.symbol(), "z", "p"));
            Map<Message, IndexRow.Numbers> byLabel =
                    group.stream().collect(Collectors.toMap(IndexRow::label, IndexRow::numbers, (a, b) -> a));
            int decimals = decimals(group);
            lines.forEach((label, cells) -> cells.addAll(cells(byLabel.get(label), decimals)));
        }
        String subject = first.variable().isEmpty() ? "" : " of " + first.variable();
        String caption = statistic.title() + (byVariable ? " under " + first.weights() + " weights" : subject);
        return new PrintedTable(caption, spans, header, List.copyOf(lines.values()), note(all));
    }

    /** Three, or as many as show two digits of the largest index. */
    private static int decimals(List<IndexRow> group) {
        DoubleStream indices = group.stream().map(IndexRow::numbers).mapToDouble(IndexRow.Numbers::index);
        double largest =
                indices.map(Math::abs).filter(size -> size > 1e-14).max().orElse(1);
        return largest >= 0.01 ? 3 : 2 - (int) Math.floor(Math.log10(largest));
    }

    private static List<String> cells(IndexRow.@Nullable Numbers numbers, int decimals) {
        if (numbers == null) {
            return List.of("", "", "");
        }
        double p = numbers.p();
        String stars = "*".repeat((int)
                Arrays.stream(STARS).filter(level -> p <= level * (1 + 1e-12)).count());
        return List.of(
                PrintedTable.fixed(numbers.index(), decimals) + stars,
                PrintedTable.fixed(numbers.z(), 3),
                p < 0.001 ? "<0.001" : PrintedTable.fixed(p, 3));
    }

    private String note(List<IndexRow> all) {
        IntSummaryStatistics n = all.stream().mapToInt(IndexRow::n).summaryStatistics();
        List<IndexRow.Numbers> numbers = all.stream().map(IndexRow::numbers).toList();
        long permuted = numbers.stream()
                .filter(one -> !Double.isNaN(one.pPermutation()))
                .count();
        long tested = numbers.stream().filter(one -> !Double.isNaN(one.p())).count();
        String drawn = Formatting.count(permutations, "permutation")
                + (permuted < tested ? ", or from z where those are costly" : "");
        return "Stars: one for p <= 0.10, two for p <= 0.05, three for p <= 0.01. z is under randomisation"
                + (statistic.fallsWhereAlike() ? ", and positive where neighbours are alike" : "") + ". p is "
                + Formatting.option(alternative) + ", from " + (permuted == 0 ? "z" : drawn) + ". n = "
                + Formatting.count(n.getMin())
                + (n.getMax() > n.getMin() ? " to " + Formatting.count(n.getMax()) : "")
                + "." + (tested < all.size() ? " A blank is undefined, or cannot be tested." : "");
    }
}
