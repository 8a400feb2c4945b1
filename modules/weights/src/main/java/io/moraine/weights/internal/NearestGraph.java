package io.moraine.weights.internal;

import io.moraine.spi.IntList;
import io.moraine.spi.Workers;
import io.moraine.weights.spi.Distances;
import io.moraine.weights.spi.NeighbourGraph;
import io.moraine.weights.spi.NeighbourSearch;
import io.moraine.weights.spi.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds the {@link NeighbourGraph} of some places, or failing those, of some weights. */
public final class NearestGraph {
    private static final int NEIGHBOURS = 6;

    private NearestGraph() {}

    /** Links each feature with its six nearest, or with fewer where that would link nearly every pair. */
    public static NeighbourGraph of(Distances distances, Workers workers) {
        NeighbourSearch search = distances.search();
        int n = search.size();
        int[] features = IntStream.range(0, n).map(search::featureAt).toArray();
        int[] nodeOf = new int[n];
        for (int node = 0; node < n; node++) {
            nodeOf[features[node]] = node;
        }
        int[][] chosen = new int[n][];
        workers.forEach("Nearest neighbours", n, 1024, (from, to) -> {
            var found = new IntList();
            for (int node = from; node < to; node++) {
                found.clear();
                search.nearest(features[node], neighbours(n), found);
                int[] nodes = found.toArray();
                Arrays.setAll(nodes, k -> nodeOf[nodes[k]]);
                Arrays.sort(nodes);
                chosen[node] = nodes;
            }
        });
        return new NeighbourGraph(bothWays(chosen, workers), features);
    }

    /** For features without places: each row's six heaviest links, and any others that are as heavy. */
    public static NeighbourGraph of(Weights weights) {
        int n = weights.size();
        IntFunction<double[]> heaviest = weights.heaviest(neighbours(n));
        int[][] chosen = new int[n][];
        Arrays.setAll(chosen, i -> {
            double least = Arrays.stream(heaviest.apply(i)).min().orElse(0);
            return IntStream.range(0, weights.neighbourCount(i))
                    .map(k -> weights.neighbour(i, k))
                    .filter(j -> weights.weight(i, j) >= least)
                    .toArray();
        });
        return new NeighbourGraph(
                bothWays(chosen, Workers.all().nested()), IntStream.range(0, n).toArray());
    }

    private static int neighbours(int n) {
        return Math.max(1, Math.min(NEIGHBOURS, n / 4));
    }

    /** Each row must be ascending. */
    private static SparseWeights bothWays(int[][] chosen, Workers workers) {
        List<IntList> pairs = workers.quiet().map("", chosen.length, 16_384, (from, to) -> {
            var block = new IntList();
            for (int i = from; i < to; i++) {
                for (int j : chosen[i]) {
                    if (i < j || Arrays.binarySearch(chosen[j], i) < 0) {
                        block.add(i);
                        block.add(j);
                    }
                }
            }
            return block;
        });
        return SparseWeights.undirected(chosen.length, pairs, workers);
    }
}
