package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourGraph;
import io.moraine.weights.support.NeighbourSearch;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds a {@link NeighbourGraph} from the features' locations, or from their weights if they have no locations. */
public final class NearestGraph {
    private static final int NEIGHBOURS = 6;

    private NearestGraph() {}

    /** Links each feature with its six nearest, or with fewer where that would link nearly every pair. */
    public static NeighbourGraph of(Distances distances, Workers workers) {
        NeighbourSearch search = distances.search(workers);
        int n = search.size();
        int most = neighbours(n);
        int[] features = IntStream.range(0, n).map(search::featureAt).toArray();
        int[] nodeOf = new int[n];
        for (int node = 0; node < n; node++) {
            nodeOf[features[node]] = node;
        }
        var graph = new NeighbourGraph.Builder(n);
        workers.forEach("Nearest neighbours", n, 1024, (from, to) -> {
            var found = new IntList();
            for (int node = from; node < to; node++) {
                found.clear();
                search.nearest(features[node], most, found);
                for (int k = 0; k < found.size(); k++) {
                    graph.add(node, nodeOf[found.get(k)]);
                }
            }
        });
        graph.mirror(workers);
        return graph.build(features);
    }

    /** Links features that have no locations by each row's six largest weights, and any that tie with those. */
    public static NeighbourGraph of(RawMatrix weights) {
        int n = weights.size();
        IntFunction<double[]> heaviest = weights.heaviest(neighbours(n));
        double[] least =
                Vectors.of(n, i -> Arrays.stream(heaviest.apply(i)).min().orElse(Double.POSITIVE_INFINITY));
        var graph = new NeighbourGraph.Builder(n);
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < weights.neighbourCount(i); k++) {
                int j = weights.neighbour(i, k);
                if (weights.weightAt(i, k) >= least[i] && (i < j || weights.weight(j, i) < least[j])) {
                    graph.add(i, j);
                    graph.add(j, i);
                }
            }
        }
        return graph.build(IntStream.range(0, n).toArray());
    }

    private static int neighbours(int n) {
        return Math.max(1, Math.min(NEIGHBOURS, n / 4));
    }
}
