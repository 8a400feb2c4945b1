package io.moraine.weights.internal.graph;

import io.moraine.InputException;
import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.RowWriter;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.SparseWeightsBuilder;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Graphs that link two features if a region around them contains no other feature. Coincident features are linked, and
 * share their neighbours.
 */
public enum ProximityGraph {
    /** The region is any circle through both features. */
    DELAUNAY,
    /** The region is the circle that has the two features at the ends of a diameter. */
    GABRIEL,
    /** The region is all that is nearer to both features than they are to each other. */
    RELATIVE;

    public SparseWeights of(Distances distances, LinkBudget budget, Workers workers) {
        if (!(distances instanceof PointDistances points)) {
            return byDefinition(distances, workers);
        }
        var sites = new Sites(points, workers);
        var delaunay = new DelaunayEdges(sites, workers);
        List<IntList> edges = delaunay.edges((a, b) -> this == DELAUNAY
                || (delaunay.isGabriel(a, b)
                        && (this == GABRIEL
                                || isLuneEmpty(distances, sites.search, sites.feature(a), sites.feature(b)))));
        return amongFeatures(sites, delaunay, edges, budget);
    }

    private static boolean isLuneEmpty(Distances distances, NeighbourSearch search, int i, int j) {
        double reach = (1 - Sites.TIE) * distances.between(i, j);
        var near = new IntList();
        search.within(i, reach, near);
        for (int k = 0; k < near.size(); k++) {
            if (distances.between(j, near.get(k)) < reach) {
                return false;
            }
        }
        return true;
    }

    private static SparseWeights amongFeatures(
            Sites sites, DelaunayEdges delaunay, List<IntList> edges, LinkBudget budget) {
        int n = sites.size();
        // The features that coincide at one site are kept in a linked list.
        int[] next = new int[n];
        int[] count = new int[n];
        Arrays.fill(next, -1);
        long links = 0;
        for (int site = 0; site < n; site++) {
            int twin = delaunay.twin(site);
            links += 2L * count[twin]++;
            if (twin != site) {
                next[site] = next[twin];
                next[twin] = site;
            }
        }
        for (IntList list : edges) {
            for (int k = 0; k < list.size(); k += 2) {
                links += 2L * count[list.get(k)] * count[list.get(k + 1)];
            }
        }
        budget.expect(links);
        var pairs = new IntList();
        for (int site = 0; site < n; site++) {
            pairWithChain(sites, site, next[site], next, pairs);
        }
        for (IntList list : edges) {
            for (int k = 0; k < list.size(); k += 2) {
                for (int a = list.get(k); a >= 0; a = next[a]) {
                    pairWithChain(sites, a, list.get(k + 1), next, pairs);
                }
            }
        }
        return SparseWeightsBuilder.undirected(n, List.of(pairs), Workers.all().nested());
    }

    private static void pairWithChain(Sites sites, int site, int head, int[] next, IntList pairs) {
        for (int other = head; other >= 0; other = next[other]) {
            pairs.add(sites.feature(site));
            pairs.add(sites.feature(other));
        }
    }

    /** Builds the graph directly from its definition, for given distances that have no points to triangulate. */
    private SparseWeights byDefinition(Distances distances, Workers workers) {
        if (this == DELAUNAY) {
            throw new InputException(
                    "A triangulation needs coordinates, and cannot be made from distances. Use gabriel or relative weights.");
        }
        int n = distances.size();
        return RowWriter.write(n, workers, (i, row) -> IntStream.range(0, n)
                .filter(j -> j != i && distances.between(i, j) < Double.POSITIVE_INFINITY)
                .filter(j -> IntStream.range(0, n)
                        .noneMatch(
                                k -> blocks(distances.between(i, k), distances.between(k, j), distances.between(i, j))))
                .forEach(j -> row.add(j, 1)));
    }

    private boolean blocks(double out, double back, double direct) {
        return this == GABRIEL
                ? out * out + back * back < (1 - Sites.TIE) * direct * direct
                : Math.max(out, back) < (1 - Sites.TIE) * direct;
    }
}
