package io.moraine.weights.support;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import java.util.Arrays;

/**
 * An undirected graph of nearest neighbours that defines spatial smoothness on a layer, independently of the weights
 * being tested.
 *
 * <p>Its Laplacian is applied many times. So nodes are numbered to keep neighbours close in memory, and every node has
 * the same number of slots for neighbours: the processor would mispredict the ends of rows of different lengths.
 */
public final class NeighbourGraph {
    /** The slots of each node, which hold all but a few per cent of the links among the six nearest. */
    private static final int SLOTS = 8;

    private final int[] features;
    /** The neighbours of each node. Unused slots hold the node itself, which adds nothing to the Laplacian. */
    private final int[] slots;
    /** Pairs of a node and a neighbour that did not fit in its slots. */
    private final int[] overflow;

    private NeighbourGraph(int[] features, int[] slots, int[] overflow) {
        this.features = features;
        this.slots = slots;
        this.overflow = overflow;
    }

    /** Collects each link from both its ends. Threads may give different nodes their first six neighbours at once. */
    public static final class Builder {
        private final int[] slots;
        private final byte[] filled;
        private final IntList overflow = new IntList();

        public Builder(int nodes) {
            slots = new int[SLOTS * nodes];
            filled = new byte[nodes];
            for (int slot = 0; slot < slots.length; slot++) {
                slots[slot] = slot / SLOTS;
            }
        }

        public void add(int node, int neighbour) {
            if (filled[node] < SLOTS) {
                slots[SLOTS * node + filled[node]++] = neighbour;
            } else {
                overflow.add(node);
                overflow.add(neighbour);
            }
        }

        /**
         * Adds the reverse of each link that goes only one way. No node may have more than six neighbours before this.
         */
        public void mirror(Workers workers) {
            for (IntList oneWay : workers.quiet().map("", filled.length, 16_384, this::oneWay)) {
                for (int k = 0; k < oneWay.size(); k += 2) {
                    add(oneWay.get(k + 1), oneWay.get(k));
                }
            }
        }

        private IntList oneWay(int from, int to) {
            var ends = new IntList(4 * (to - from));
            for (int node = from; node < to; node++) {
                for (int k = 0; k < filled[node]; k++) {
                    int other = slots[SLOTS * node + k];
                    // This becomes negative if the reverse link exists. A branch for each slot would be mispredicted.
                    int back = 0;
                    for (int c = 0; c < SLOTS; c++) {
                        back |= (slots[SLOTS * other + c] ^ node) - 1;
                    }
                    if (back >= 0) {
                        ends.add(node);
                        ends.add(other);
                    }
                }
            }
            return ends;
        }

        /** {@code features} has the feature at each node. */
        public NeighbourGraph build(int[] features) {
            return new NeighbourGraph(features, slots, overflow.toArray());
        }
    }

    /** The feature at each node. */
    public int[] features() {
        return features;
    }

    /** Reorders values from the order of the features to that of the nodes. */
    public double[] byNode(double[] values) {
        double[] reordered = new double[features.length];
        Arrays.setAll(reordered, node -> values[features[node]]);
        return reordered;
    }

    public double[] byFeature(double[] values) {
        double[] reordered = new double[features.length];
        for (int node = 0; node < features.length; node++) {
            reordered[features[node]] = values[node];
        }
        return reordered;
    }

    /**
     * Sets {@code out} to the graph's Laplacian times {@code in}, plus {@code factor} times itself. Both hold a value
     * by node from {@code offset} on.
     */
    public void laplacian(double[] in, double factor, double[] out, int offset) {
        for (int node = 0; node < features.length; node++) {
            double sum = SLOTS * in[offset + node];
            for (int k = 0; k < SLOTS; k++) {
                sum -= in[offset + slots[SLOTS * node + k]];
            }
            out[offset + node] = factor * out[offset + node] + sum;
        }
        for (int k = 0; k < overflow.length; k += 2) {
            out[offset + overflow[k]] += in[offset + overflow[k]] - in[offset + overflow[k + 1]];
        }
    }
}
