package io.moraine.analysis.internal.indices;

import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says once what several rows of a table warn of, and where it applies. */
final class IndexWarnings {
    private static final int MOST_OF_A_KIND = 4;

    private IndexWarnings() {}

    /** {@code shared} are the warnings of the whole run, which each row repeats. */
    static List<Message> of(List<IndexRowResult> runs, List<Message> shared) {
        Map<Message, List<IndexRowResult>> affected = new LinkedHashMap<>();
        Map<Message, Message> specific = new HashMap<>();
        for (IndexRowResult run : runs) {
            for (Message warning : run.warnings()) {
                if (!shared.contains(warning)) {
                    Message variable = run.row().variable();
                    TimeSlice slice = run.slice();
                    Message general = variable.isEmpty() ? warning : warning.replacing(slice.name(), variable);
                    affected.computeIfAbsent(general, unseen -> new ArrayList<>())
                            .add(run);
                    // A warning about one column, such as GDP2014, goes on naming that column.
                    specific.merge(
                            general, slice.namesItsPeriod() ? general : warning, (a, b) -> a.equals(b) ? a : general);
                }
            }
        }
        Map<Object, List<Message>> kinds = new LinkedHashMap<>();
        affected.forEach((general, some) -> kinds.computeIfAbsent(
                        general.isVerbatim() ? general : general.template(), unseen -> new ArrayList<>())
                .add(scope(some, runs).append(": ", specific.getOrDefault(general, general))));
        return kinds.values().stream().flatMap(IndexWarnings::firstFew).toList();
    }

    private static Stream<Message> firstFew(List<Message> alike) {
        String rest = "There are {0} more warnings like the last. A run with {--period} shows those of its period.";
        return alike.size() <= MOST_OF_A_KIND + 1
                ? alike.stream()
                : Stream.concat(
                        alike.stream().limit(MOST_OF_A_KIND),
                        Stream.of(Message.of(rest, Formatting.count(alike.size() - MOST_OF_A_KIND))));
    }

    /** The periods or the weights of some rows; empty if they are those of all. */
    private static Message only(List<IndexRowResult> some, List<IndexRowResult> all, Function<IndexRow, Message> part) {
        List<Message> own =
                some.stream().map(IndexRowResult::row).map(part).distinct().toList();
        return all.stream().map(IndexRowResult::row).map(part).allMatch(Set.copyOf(own)::contains)
                ? Message.EMPTY
                : Message.list(own);
    }

    private static Message scope(List<IndexRowResult> some, List<IndexRowResult> all) {
        Message when = only(some, all, IndexRow::label);
        Message under = only(some, all, IndexRow::weights);
        if (when.isEmpty()) {
            return under.isEmpty() ? under : Message.of("Under {0}", under);
        }
        return Message.of(under.isEmpty() ? "In {0}" : "In {0} under {1}", when, under);
    }
}
