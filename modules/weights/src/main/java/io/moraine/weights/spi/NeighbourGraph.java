package io.moraine.weights.spi;

import java.util.Arrays;

/**
 * An undirected graph that says what "smooth" means on a layer, whatever weights are being tested.
 *
 * <p>Its nodes are numbered so that neighbours lie close in memory, which matters when it is multiplied by many times.
 *
 * @param features the feature at each node
 */
public record NeighbourGraph(Weights links, int[] features) {
    /** Values by feature, as values by node. */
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

    /** Sets {@code out} to the graph's Laplacian times {@code in}. Both hold a value by node from {@code offset} on. */
    public void laplacian(double[] in, double[] out, int offset) {
        for (int node = 0; node < features.length; node++) {
            int count = links.neighbourCount(node);
            double sum = count * in[offset + node];
            for (int k = 0; k < count; k++) {
                sum -= in[offset + links.neighbour(node, k)];
            }
            out[offset + node] = sum;
        }
    }
}
