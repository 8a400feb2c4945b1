package io.moraine.weights.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.List;

/** Stores weights row by row. One writer collects a block of rows, so that blocks can be made in parallel. */
public final class RowWriter {
    private static final int GRAIN = 2048;

    /** The weight of a pair. */
    @FunctionalInterface
    public interface Entry {
        double of(int from, int to);
    }

    /** Adds the links of one row, in ascending order. */
    @FunctionalInterface
    public interface Source {
        void fill(int row, RowWriter writer);
    }

    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int size;
    private boolean binary = true;

    private RowWriter() {}

    /** Adds a link to the current row, unless its weight is 0. */
    public void add(int column, double weight) {
        if (weight == 0) {
            return;
        }
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        columns[size] = column;
        values[size++] = weight;
        binary &= weight == 1;
    }

    public static SparseWeights write(int n, Workers workers, Source source) {
        int[] start = new int[n + 1];
        List<RowWriter> blocks = workers.map("Weights", n, GRAIN, (from, to) -> {
            var writer = new RowWriter();
            for (int i = from; i < to; i++) {
                int before = writer.size;
                source.fill(i, writer);
                start[i + 1] = writer.size - before;
            }
            return writer;
        });
        Vectors.accumulate(start);
        int[] neighbours = new int[start[n]];
        double[] weights = blocks.stream().allMatch(block -> block.binary) ? null : new double[start[n]];
        for (int b = 0; b < blocks.size(); b++) {
            RowWriter block = blocks.get(b);
            System.arraycopy(block.columns, 0, neighbours, start[b * GRAIN], block.size);
            if (weights != null) {
                System.arraycopy(block.values, 0, weights, start[b * GRAIN], block.size);
            }
        }
        return new SparseWeights(start, neighbours, weights, false);
    }
}
