package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.support.text.Formatting;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Says what a table of indices shows. Its counts are of separate tests, so it claims no change from one period to
 * another.
 */
record IndexFinding(IndexStatistic kind, TestSettings testSettings) {
    private static final int MOST_TOLD = 6;

    String of(List<IndexRow> rows) {
        Collection<List<IndexRow>> lines = IndexRow.lines(rows);
        boolean severalWeights = IndexRow.by(rows, IndexRow::weights).size() > 1;
        String told = lines.size() > MOST_TOLD
                ? "Of " + Formatting.count(rows.size(), "test") + ", the variable is " + counts(rows, "") + "."
                : lines.stream()
                        .map(line -> (severalWeights ? "Under " + line.get(0).weights() + ", " : "")
                                + (line.get(0).variable().isEmpty() ? ofFields(line) : ofPeriods(line)) + ".")
                        .collect(Collectors.joining(" "));
        long significant = count(rows, IndexRow.Verdict.MORE) + count(rows, IndexRow.Verdict.LESS);
        long doubtful = rows.stream()
                .filter(row -> row.doubtful() && row.verdict().compareTo(IndexRow.Verdict.LESS) <= 0)
                .count();
        double byChance = testSettings.level() * (double) (rows.size() - count(rows, IndexRow.Verdict.UNTESTED));
        return told
                + switch (testSettings.alternative()) {
                    case GREATER, LESS -> " The opposite direction was not tested.";
                    case TWO_SIDED, FOLDED, ABSOLUTE -> "";
                }
                + (significant > 0 && significant <= 3 * byChance
                        ? " Chance alone would make about " + Formatting.number(byChance, 2) + " of the "
                                + Formatting.count(rows.size(), "test") + " significant."
                        : "")
                + (doubtful > 0
                        ? " The warnings cast doubt on " + Formatting.count(doubtful) + " of the significant results."
                        : "");
    }

    private static long count(List<IndexRow> rows, IndexRow.Verdict verdict) {
        return rows.stream().filter(row -> row.verdict() == verdict).count();
    }

    private String word(IndexRow.Verdict verdict) {
        return switch (verdict) {
            case MORE -> kind.more();
            case LESS -> kind.less();
            case NEITHER -> "without a significant pattern";
            case UNTESTED -> "not testable";
        };
    }

    private String counts(List<IndexRow> rows, String noun) {
        Collection<List<IndexRow>> groups = IndexRow.by(
                rows.stream().sorted(Comparator.comparing(IndexRow::verdict)).toList(), IndexRow::verdict);
        return groups.stream()
                .map(group -> word(group.get(0).verdict()) + " in "
                        + (groups.size() == 1
                                ? (group.size() == 2 ? "both" : "all " + Formatting.count(group.size())) + noun
                                : group.size() <= 3 && !noun.isEmpty()
                                        ? String.join(
                                                ", ",
                                                group.stream()
                                                        .map(IndexRow::label)
                                                        .toList())
                                        : Formatting.count(group.size()) + noun))
                .collect(Collectors.joining("; "));
    }

    private String value(IndexRow row) {
        return Formatting.number(row.numbers().index(), 3) + " in " + row.label();
    }

    private String ofPeriods(List<IndexRow> line) {
        IndexRow first = line.get(0);
        if (line.size() == 1) {
            return first.variable() + " is " + word(first.verdict()) + " (" + kind.symbol() + " = " + value(first)
                    + ")";
        }
        IndexRow last = line.get(line.size() - 1);
        return first.variable() + " is " + counts(line, " periods")
                + (Double.isNaN(first.numbers().index() + last.numbers().index())
                        ? ""
                        : " (" + kind.symbol() + " goes from " + value(first) + " to " + value(last) + ")");
    }

    private String ofFields(List<IndexRow> line) {
        return IndexRow.by(line, IndexRow::verdict).stream()
                .map(group ->
                        Formatting.list(group.stream().map(IndexRow::field).toList())
                                + (group.size() == 1 ? " is " : " are ")
                                + word(group.get(0).verdict()))
                .collect(Collectors.joining("; "));
    }
}
