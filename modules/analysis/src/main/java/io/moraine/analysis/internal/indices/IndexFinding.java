package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.statistics.Alternative;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Says what a table of indices shows. Its counts are of separate tests, so it claims no change from one period to
 * another.
 */
record IndexFinding(IndexWording statistic, TestSettings testSettings) {
    private static final int MOST_DESCRIBED = 6;

    Message of(List<IndexRow> rows) {
        Collection<List<IndexRow>> lines = IndexRow.lines(rows);
        String sentence = IndexRow.by(rows, IndexRow::weights).size() > 1 ? "Under {1}, {0}." : "{0}.";
        Message text = Message.EMPTY;
        for (List<IndexRow> line : lines.size() > MOST_DESCRIBED ? List.<List<IndexRow>>of() : lines) {
            Message found = line.get(0).variable().isEmpty() ? ofFields(line) : ofPeriods(line);
            text = text.append(" ", Message.of(sentence, found, line.get(0).weights()));
        }
        if (text.isEmpty()) {
            text = Message.of("Of {0}, the variable is {1}.", Message.count(rows.size(), "test"), counts(rows, ""));
        }
        long significant = rows.stream().filter(IndexRow::isSignificant).count();
        long doubtful = rows.stream()
                .filter(row -> row.doubtful() && row.isSignificant())
                .count();
        double byChance = testSettings.level() * (double) (rows.size() - count(rows, Conclusion.UNTESTED));
        List<Message> sentences = new ArrayList<>(List.of(text));
        if (List.of(Alternative.GREATER, Alternative.LESS).contains(testSettings.alternative())) {
            sentences.add(Message.of("The opposite direction was not tested."));
        }
        if (significant > 0 && significant <= 3 * byChance) {
            sentences.add(Message.of(
                    "Chance alone would make about {0} of the {1} significant.",
                    Formatting.number(byChance, 2), Message.count(rows.size(), "test")));
        }
        if (doubtful > 0) {
            sentences.add(Message.of(
                    "The warnings cast doubt on {0} of the significant results.", Formatting.count(doubtful)));
        }
        return Message.join(" ", sentences);
    }

    static int count(List<IndexRow> rows, Conclusion conclusion) {
        return (int) rows.stream().filter(row -> row.conclusion() == conclusion).count();
    }

    private Message word(Conclusion conclusion) {
        return Message.of(
                switch (conclusion) {
                    case CLUSTERED -> statistic.more();
                    case DISPERSED -> statistic.less();
                    case UNTESTED -> "not testable";
                    default -> "without a significant pattern";
                });
    }

    private Message counts(List<IndexRow> rows, String noun) {
        List<Message> counts = new ArrayList<>();
        new TreeMap<>(rows.stream().collect(Collectors.groupingBy(IndexRow::conclusion)))
                .forEach((found, group) -> counts.add(word(found).append(" in ", share(group, rows.size(), noun))));
        return Message.join("; ", counts);
    }

    private static Message share(List<IndexRow> group, int all, String noun) {
        if (group.size() == all) {
            return Message.of((all == 2 ? "both" : "all {0}") + noun, Formatting.count(all));
        }
        return group.size() <= 3 && !noun.isEmpty()
                ? Message.list(group.stream().map(IndexRow::label).toList())
                : Message.of("{0}" + noun, Formatting.count(group.size()));
    }

    private Message value(IndexRow row) {
        return Message.of("{0} in {1}", Formatting.number(row.numbers().index(), 3), row.label());
    }

    private Message ofPeriods(List<IndexRow> line) {
        IndexRow first = line.get(0);
        if (line.size() == 1) {
            return Message.of(
                    "{0} is {1} ({2} = {3})",
                    first.variable(), word(first.conclusion()), statistic.symbol(), value(first));
        }
        IndexRow last = line.get(line.size() - 1);
        Message found = Message.of("{0} is {1}", first.variable(), counts(line, " periods"));
        return Double.isNaN(first.numbers().index() + last.numbers().index())
                ? found
                : Message.of("{0} ({1} goes from {2} to {3})", found, statistic.symbol(), value(first), value(last));
    }

    private Message ofFields(List<IndexRow> line) {
        Message all = Message.EMPTY;
        for (List<IndexRow> group : IndexRow.by(line, IndexRow::conclusion)) {
            Message fields = Message.list(group.stream().map(IndexRow::field).toList());
            Message found = word(group.get(0).conclusion());
            all = all.append("; ", fields.append(group.size() == 1 ? " is " : " are ", found));
        }
        return all;
    }
}
