package io.moraine.analysis.internal.method.transitions;

import io.moraine.layer.support.PrintedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Counts of moves from each class to each. */
final class MoveMatrix {
    @FunctionalInterface
    interface Counts {
        long of(int from, int to);
    }

    private final List<String> classes;
    private final long[][] counts;

    MoveMatrix(List<String> classes, Counts source) {
        this.classes = classes;
        counts = new long[classes.size()][classes.size()];
        for (int from = 0; from < counts.length; from++) {
            for (int to = 0; to < counts.length; to++) {
                counts[from][to] = source.of(from, to);
            }
        }
    }

    long count(int from, int to) {
        return counts[from][to];
    }

    long total(int from) {
        return LongStream.of(counts[from]).sum();
    }

    /** NaN if no move starts there. */
    double share(int from, int to) {
        return (double) count(from, to) / (double) total(from);
    }

    List<String> header(String corner) {
        return Stream.concat(Stream.of(corner, "n"), classes.stream().map(name -> "To " + name))
                .toList();
    }

    /** A line for each class, under a name that starts with the prefix. */
    List<List<String>> lines(String prefix) {
        List<List<String>> lines = new ArrayList<>();
        for (int from = 0; from < counts.length; from++) {
            List<String> line = new ArrayList<>(List.of(prefix + classes.get(from), Long.toString(total(from))));
            for (int to = 0; to < counts.length; to++) {
                line.add(PrintedTable.fixed(share(from, to), 3));
            }
            lines.add(line);
        }
        return lines;
    }
}
