package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Binary weights found by searching: distance bands, nearest neighbours, and neighbours of neighbours. */
public final class Neighbourhoods {
    private static final int GRAIN = 1024;
    private static final int SAMPLE = 200;

    @FunctionalInterface
    private interface Finder {
        void find(int i, IntList found);
    }

    private Neighbourhoods() {}

    /** Links each feature to all within {@code radius}. Too wide a band is refused on a sample, before it is built. */
    public static SparseWeights band(Distances distances, double radius, LinkBudget budget, Workers workers) {
        NeighbourSearch search = distances.search(workers);
        double reach = radius * (1 + Distances.ROUNDING);
        int stride = Math.max(1, search.size() / SAMPLE);
        var sample = new IntList();
        long estimate = 0;
        for (int position = stride / 2; position < search.size(); position += stride) {
            sample.clear();
            search.within(search.featureAt(position), reach, sample);
            estimate += (long) sample.size() * stride;
        }
        budget.expect(estimate);
        return link(
                search.size(),
                search::featureAt,
                distances.isSymmetric(),
                (i, found) -> search.within(i, reach, found),
                budget,
                workers);
    }

    /** Links each feature to its {@code k} nearest. The result is not symmetric. */
    public static SparseWeights nearest(Distances distances, int k, LinkBudget budget, Workers workers) {
        budget.expect((long) distances.size() * k);
        NeighbourSearch search = distances.search(workers);
        return link(
                search.size(),
                search::featureAt,
                false,
                (i, found) -> nearest(distances, search, i, k, found),
                budget,
                workers);
    }

    /**
     * Finds the k nearest of feature {@code i}. If the kth coincides with others, they are all included, because only
     * row order could choose among them.
     */
    private static void nearest(Distances distances, NeighbourSearch search, int i, int k, IntList found) {
        search.nearest(i, k + 1, found);
        if (found.size() <= k) {
            return;
        }
        int last = found.get(k - 1);
        boolean cut = distances.between(last, found.get(k)) == 0;
        found.truncate(k);
        if (cut) {
            Set<Integer> linked = Arrays.stream(found.toArray()).boxed().collect(Collectors.toSet());
            var coincident = new IntList();
            search.within(last, 0, coincident);
            Arrays.stream(coincident.toArray())
                    .filter(j -> j != i && !linked.contains(j))
                    .forEach(found::add);
        }
    }

    /**
     * Links each feature to its {@code k} nearest and any that tie with them. Fills {@code beyond} with each feature's
     * distance to the next nearest, which is infinite if there is none.
     */
    public static SparseWeights nearestWithTies(
            Distances distances, int k, double[] beyond, LinkBudget budget, Workers workers) {
        budget.expect((long) distances.size() * k);
        NeighbourSearch search = distances.search(workers);
        Finder finder = (i, found) -> {
            search.nearest(i, k + 1, found);
            double reach = found.size() > k ? distances.between(i, found.get(k - 1)) * (1 + Distances.ROUNDING) : 0;
            int count = k;
            if (found.size() > k && distances.between(i, found.get(k)) <= reach) {
                found.clear();
                search.within(i, reach, found);
                count = found.size();
                found.clear();
                search.nearest(i, count + 1, found);
            }
            beyond[i] = found.size() > count ? distances.between(i, found.get(count)) : Double.POSITIVE_INFINITY;
            found.truncate(count);
        };
        return link(search.size(), search::featureAt, false, finder, budget, workers);
    }

    /** Each feature's nearest neighbour, or -1 where it can reach none. */
    public static int[] nearestOfEach(Distances distances, Workers workers) {
        NeighbourSearch search = distances.search(workers);
        int[] nearest = new int[search.size()];
        workers.forEach("Nearest neighbours", nearest.length, GRAIN, (from, to) -> {
            var found = new IntList();
            for (int position = from; position < to; position++) {
                int i = search.featureAt(position);
                found.clear();
                search.nearest(i, 1, found);
                nearest[i] = found.size() == 0 ? -1 : found.get(0);
            }
        });
        return nearest;
    }

    /** Links features that are at most {@code order} steps apart. */
    public static SparseWeights upToOrder(RawMatrix first, int order, LinkBudget budget, Workers workers) {
        return link(
                first.size(), i -> i, first.isSymmetric(), (i, found) -> walk(first, i, order, found), budget, workers);
    }

    private static void walk(RawMatrix graph, int origin, int steps, IntList found) {
        Set<Integer> seen = new HashSet<>();
        seen.add(origin);
        int done = -1;
        for (int step = 0; step < steps && done < found.size(); step++) {
            for (int frontier = found.size(); done < frontier; done++) {
                int i = done < 0 ? origin : found.get(done);
                for (int k = 0; k < graph.neighbourCount(i); k++) {
                    if (seen.add(graph.neighbour(i, k))) {
                        found.add(graph.neighbour(i, k));
                    }
                }
            }
        }
    }

    private static SparseWeights link(
            int n, IntUnaryOperator order, boolean symmetric, Finder finder, LinkBudget budget, Workers workers) {
        var linkCount = new AtomicLong();
        List<IntList> pairs = workers.map("Neighbours", n, GRAIN, (from, to) -> {
            var block = new IntList();
            var found = new IntList();
            for (int position = from; position < to; position++) {
                int i = order.applyAsInt(position);
                found.clear();
                finder.find(i, found);
                for (int k = 0; k < found.size(); k++) {
                    if (!symmetric || i < found.get(k)) {
                        block.add(i);
                        block.add(found.get(k));
                    }
                }
            }
            budget.expect(linkCount.addAndGet(symmetric ? block.size() : block.size() / 2));
            return block;
        });
        return SparseWeightsBuilder.ofPairs(n, pairs, symmetric, workers);
    }
}
