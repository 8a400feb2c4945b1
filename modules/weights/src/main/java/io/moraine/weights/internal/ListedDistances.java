package io.moraine.weights.internal;

import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;

/** Distances given pair by pair, such as railway kilometres. A pair that is not listed is not connected. */
public record ListedDistances(SparseWeights entries) implements Distances {
    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public double between(int from, int to) {
        return from == to ? 0 : entries.valueOr(from, to, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean isSymmetric() {
        return entries.isSymmetric();
    }

    @Override
    public double span() {
        return Arrays.stream(entries.rows(Workers.all()).largest()).max().orElse(0);
    }

    @Override
    public NeighbourSearch search(Workers workers) {
        return new ScanSearch(this);
    }

    @Override
    public Distances transpose() {
        return new ListedDistances(entries.transpose());
    }

    @Override
    public Distances subset(int[] rows) {
        return new ListedDistances(entries.subset(rows));
    }
}
