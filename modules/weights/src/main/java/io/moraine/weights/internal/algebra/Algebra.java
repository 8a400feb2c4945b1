package io.moraine.weights.internal.algebra;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.RowWriter;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.support.RawMatrix;

/** Combines weights entry by entry. The result is stored if its links are few, and computed when needed otherwise. */
public record Algebra(LinkBudget budget, Workers workers) {
    /** Block weights with more links than this are stored only if they link a small share of all pairs. */
    private static final long FEW = 10_000_000;

    public RawMatrix times(RawMatrix a, RawMatrix b) {
        RowWriter.Entry product = (i, j) -> a.weight(i, j) * b.weight(i, j);
        if (a.isStored() || b.isStored()) {
            return on(!b.isStored() || (a.isStored() && a.links() <= b.links()) ? a : b, product);
        }
        Blocks pairs = pairs(a).and(pairs(b));
        if (a instanceof Blocks && b instanceof Blocks) {
            return pairs;
        }
        if (!pairs.isWhole() && pairs.links() <= Math.max(FEW, Math.pow(a.size(), 2) / 16)) {
            return on(pairs, product);
        }
        return new ComputedWeights(pairs, new PairRules.Combined(rule(a), Operation.TIMES, rule(b), false));
    }

    /** Multiplies each row by its factor. */
    public RawMatrix scaled(RawMatrix a, double[] factors) {
        return times(a, ComputedWeights.of(a.size(), new PairRules.Outer(factors, Vectors.of(a.size(), j -> 1))));
    }

    public RawMatrix plus(RawMatrix a, RawMatrix b) {
        return isComplete(a) || isComplete(b)
                ? ComputedWeights.of(a.size(), new PairRules.Combined(rule(a), Operation.PLUS, rule(b), false))
                : union(a, Operation.PLUS, b);
    }

    /** Makes weights symmetric by taking the larger of the two directions of each pair. */
    public RawMatrix bothWays(RawMatrix a) {
        if (a.isSymmetric()) {
            return a;
        }
        return a.isStored()
                ? union(a, Operation.LARGER, a.transpose())
                : new ComputedWeights(
                        pairs(a), new PairRules.Combined(rule(a), Operation.LARGER, rule(a).transpose(), true));
    }

    /** Replaces the weight of every link by 1. */
    public RawMatrix binary(RawMatrix a) {
        return a.isStored() ? on(a, (i, j) -> 1) : pairs(a);
    }

    /** Gives the links of {@code pattern} new weights, and drops those whose new weight is 0. */
    public SparseWeights on(RawMatrix pattern, RowWriter.Entry entry) {
        budget.expect(pattern.links());
        return RowWriter.write(pattern.size(), workers, (i, row) -> {
            for (int k = 0; k < pattern.neighbourCount(i); k++) {
                int j = pattern.neighbour(i, k);
                row.add(j, entry.of(i, j));
            }
        });
    }

    private SparseWeights union(RawMatrix a, Operation operation, RawMatrix b) {
        budget.expect(a.links() + b.links());
        return RowWriter.write(a.size(), workers, (i, row) -> {
            for (int p = 0, q = 0; p < a.neighbourCount(i) || q < b.neighbourCount(i); ) {
                int ofA = p < a.neighbourCount(i) ? a.neighbour(i, p) : Integer.MAX_VALUE;
                int ofB = q < b.neighbourCount(i) ? b.neighbour(i, q) : Integer.MAX_VALUE;
                int j = Math.min(ofA, ofB);
                row.add(j, operation.of(ofA == j ? a.weight(i, j) : 0, ofB == j ? b.weight(i, j) : 0));
                p += ofA == j ? 1 : 0;
                q += ofB == j ? 1 : 0;
            }
        });
    }

    private static boolean isComplete(RawMatrix a) {
        return !a.isStored() && pairs(a).isWhole();
    }

    private static Blocks pairs(RawMatrix unstored) {
        return unstored instanceof ComputedWeights computed ? computed.pairs() : (Blocks) unstored;
    }

    private static PairRule rule(RawMatrix a) {
        if (a instanceof ComputedWeights computed) {
            return computed.rule();
        }
        return a instanceof Blocks blocks ? new PairRules.Within(blocks) : new PairRules.Listed(a, a.transpose());
    }
}
