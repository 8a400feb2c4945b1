package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.RawMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * Recounts the tails with compensated sums, for the few features whose local sums contain an outlier.
 *
 * <p>Added to the square of 1e10, ordinary values are lost to rounding, so every draw that contains the outlier would
 * tie with the observed sum. Here the observed terms are subtracted within the compensated sum, so the outlier cancels
 * exactly and the ordinary values decide.
 */
final class ExactRecount {
    /** A feature is recounted if its rounding error exceeds its tie tolerance by this factor. */
    private static final double SWAMPED = 1e5;

    /**
     * The most terms to add in all. Features beyond the budget keep their ties, which makes their tests conservative.
     */
    private static final double BUDGET = 2e8;

    /** This many features are recounted even if that exceeds the budget. */
    private static final int MIN_FEATURES = 16;

    private final NeighbourSum sum;
    private final RawMatrix weights;
    private final PermutationSettings settings;
    private final boolean table;
    private final boolean absolute;

    /** The draws are those of {@link TablePermutation} if {@code table}, and else of {@link VectorPermutation}. */
    ExactRecount(NeighbourSum sum, PermutationSettings settings, boolean table, boolean absolute) {
        this.sum = sum;
        this.weights = sum.w.raw();
        this.settings = settings;
        this.table = table;
        this.absolute = absolute;
    }

    void recount(TailCounts tails, double[] roundingErrors) {
        List<Row> rows = new ArrayList<>();
        double work = 0;
        for (int i : swamped(roundingErrors)) {
            work += (double) settings.count() * weights.neighbourCount(i);
            if (work > BUDGET && rows.size() >= MIN_FEATURES) {
                break;
            }
            rows.add(new Row(i));
            tails.clear(i);
        }
        if (rows.isEmpty()) {
            return;
        }
        int n = weights.size();
        int width = table ? TablePermutation.width(weights) : n;
        sum.w.workers().forEach("Outliers", settings.count(), 256, (from, to) -> {
            int[] drawn = new int[width];
            long[] taken = new long[(n >> 6) + 1];
            for (int m = from; m < to; m++) {
                if (table) {
                    new RandomStream(settings.seed(), m).distinct(n, drawn, taken);
                } else {
                    new RandomStream(settings.seed(), m).permutation(drawn);
                }
                rows.forEach(row -> row.count(drawn, tails));
            }
        });
    }

    /** Returns the features whose rounding error swamps their tie tolerance, the worst first. */
    private List<Integer> swamped(double[] roundingErrors) {
        return IntStream.range(0, weights.size())
                .filter(i -> roundingErrors[i] > SWAMPED * sum.ordinaryResolution(i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -roundingErrors[i] / sum.ordinaryResolution(i)))
                .toList();
    }

    /** One feature's neighbours, with the feature itself last. */
    private final class Row {
        private final int feature;
        private final int[] members;
        private final double[] values;
        private final TailLimits limits;

        Row(int i) {
            int count = weights.neighbourCount(i);
            feature = i;
            members = IntStream.rangeClosed(0, count)
                    .map(k -> k < count ? weights.neighbour(i, k) : i)
                    .toArray();
            values = Vectors.of(count + 1, k -> k < count ? weights.weight(i, members[k]) : sum.ownWeight(i));
            limits = TailLimits.of(0, sum.expected(i) - sum.observed(i), sum.precision(i), absolute);
        }

        void count(int[] drawn, TailCounts tails) {
            int standIn = drawn[table ? members.length - 1 : feature];
            Sum excess = Sum.create();
            for (int k = 0; k < members.length; k++) {
                int j = drawn[table ? k : members[k]];
                excess.add(values[k] * sum.term(feature, j == feature && !sum.includesOwn ? standIn : j))
                        .add(-values[k] * sum.term(feature, members[k]));
            }
            tails.add(
                    feature,
                    excess.getAsDouble() >= limits.upper() ? 1 : 0,
                    excess.getAsDouble() <= limits.lower() ? 1 : 0);
        }
    }
}
