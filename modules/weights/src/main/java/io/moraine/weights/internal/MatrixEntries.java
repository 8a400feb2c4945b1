package io.moraine.weights.internal;

import io.moraine.InputException;
import io.moraine.support.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the entries of a matrix as a user gives them, and stores them. */
public final class MatrixEntries {
    private MatrixEntries() {}

    /**
     * Checks and stores a list of entries. {@code noun} is "weight" or "distance": a weight of zero is no link, while a
     * distance of zero is kept.
     */
    public static SparseWeights of(int n, int[] from, int[] to, double @Nullable [] values, String noun) {
        if (n < 0) {
            throw new InputException("The number of features must not be negative.");
        }
        if (from.length != to.length || (values != null && values.length != from.length)) {
            throw new InputException(
                    "Each pair needs an origin, a destination and a " + noun + ", but their numbers differ.");
        }
        var kept = new IntList();
        for (int k = 0; k < from.length; k++) {
            double value = values == null ? 1 : values[k];
            if (Math.min(from[k], to[k]) < 0 || Math.max(from[k], to[k]) >= n) {
                throw refusal(noun, from[k], to[k], "names a feature outside 0 to " + (n - 1));
            }
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw refusal(noun, from[k], to[k], "is " + value + ". It must be finite and not negative");
            }
            if (from[k] == to[k] && value > 0) {
                throw refusal(noun, from[k], to[k], "must be 0: no feature is its own neighbour");
            }
            if (from[k] != to[k] && (value > 0 || noun.equals("distance"))) {
                kept.add(k);
            }
        }
        int[] all = kept.toArray();
        SparseWeights entries = SparseWeightsBuilder.directed(
                n,
                Arrays.stream(all).map(k -> from[k]).toArray(),
                Arrays.stream(all).map(k -> to[k]).toArray(),
                values == null
                        ? null
                        : Arrays.stream(all).mapToDouble(k -> values[k]).toArray());
        for (int i = 0; i < n; i++) {
            for (int k = 1; k < entries.neighbourCount(i); k++) {
                if (entries.neighbour(i, k) == entries.neighbour(i, k - 1)) {
                    throw refusal(noun, i, entries.neighbour(i, k), "is given twice");
                }
            }
        }
        return entries;
    }

    /** Checks and stores entries that are given row by row. If {@code values} is null, all are 1. */
    public static SparseWeights ofRows(int[][] columns, double @Nullable [][] values, String noun) {
        int n = columns.length;
        if (values != null
                && (values.length != n || IntStream.range(0, n).anyMatch(i -> values[i].length != columns[i].length))) {
            throw new InputException("There must be one " + noun
                    + " for each pair: a matrix must be square, and a list as long as its neighbours.");
        }
        return of(
                n,
                IntStream.range(0, n)
                        .flatMap(i -> Arrays.stream(columns[i]).map(j -> i))
                        .toArray(),
                Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray(),
                values == null
                        ? null
                        : Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray(),
                noun);
    }

    public static SparseWeights ofMatrix(double[][] matrix, String noun) {
        int[][] columns = new int[matrix.length][];
        Arrays.fill(columns, IntStream.range(0, matrix.length).toArray());
        return ofRows(columns, matrix, noun);
    }

    /** Returns a copy of some feature indices, after checking that they are distinct and below n. */
    public static int[] features(int[] features, int n) {
        var seen = new BitSet();
        for (int feature : features) {
            if (seen.get(Objects.checkIndex(feature, n))) {
                throw new InputException("Feature " + feature + " is in the subset twice.");
            }
            seen.set(feature);
        }
        return features.clone();
    }

    private static InputException refusal(String noun, int from, int to, String fault) {
        return new InputException("The " + noun + " from " + from + " to " + to + " " + fault + ".");
    }
}
