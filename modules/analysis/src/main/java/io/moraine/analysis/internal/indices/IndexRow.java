package io.moraine.analysis.internal.indices;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.layer.support.time.Period;
import io.moraine.support.text.Message;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The global test of one variable in one period under some weights.
 *
 * @param variable what its periods have in common; empty if it has none
 * @param doubtful whether a single run would have qualified its finding
 */
record IndexRow(
        Message variable,
        Message field,
        @Nullable Period period,
        Message weights,
        int n,
        Numbers numbers,
        Conclusion conclusion,
        boolean doubtful) {
    record Numbers(double index, double expected, double deviation, double z, double pNormal, double pPermutation) {
        /** The p-value that decides the finding: that of the permutations if there were any. */
        double p() {
            return Double.isNaN(pPermutation) ? pNormal : pPermutation;
        }
    }

    boolean isSignificant() {
        return conclusion != Conclusion.NONE && conclusion != Conclusion.UNTESTED;
    }

    /** Its period, or else its field. */
    Message label() {
        return period == null ? field : Message.verbatim(period.label());
    }

    /** Rows in groups, in the order that those first occur. */
    static <T, K> Collection<List<T>> by(List<T> rows, Function<T, K> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The rows that make one line of a plot. */
    static Collection<List<IndexRow>> lines(List<IndexRow> rows) {
        return by(rows, row -> List.of(row.variable(), row.weights()));
    }
}
