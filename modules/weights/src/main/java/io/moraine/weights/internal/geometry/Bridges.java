package io.moraine.weights.internal.geometry;

import io.moraine.support.Workers;
import io.moraine.weights.internal.UnionFind;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.RawMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest links that join groups of features into one: a minimum spanning tree of the groups, by Borůvka's
 * method. In each round, every group but the largest is linked to the nearest feature outside it.
 */
public final class Bridges {
    /** A link across a gap. */
    public record Bridge(int from, int to, double gap) {}

    /** Finds the gaps around features. */
    interface Gaps {
        /** Prepares the search for one round. {@code groups} gives the group of each feature. */
        Search among(int[] groups);

        /** Breaks ties between equal gaps, such as those to two features that meet at the nearest point. */
        int compare(Bridge a, Bridge b);
    }

    @FunctionalInterface
    interface Search {
        /**
         * Offers {@code best} at least every feature of another group that is within its reach. Safe for concurrent
         * use.
         */
        void from(int feature, Best best);
    }

    /** The shortest bridge so far. */
    static final class Best {
        private final Comparator<Bridge> order;
        private @Nullable Bridge bridge;

        private Best(Comparator<Bridge> order) {
            this.order = order;
        }

        /** Returns the search radius: slightly more than the best gap so far, so that ties are found too. */
        double reach() {
            return bridge == null ? Double.MAX_VALUE : bridge.gap() * (1 + 1e-6);
        }

        void offer(int from, int to, double gap) {
            var other = new Bridge(from, to, gap);
            if (gap <= reach() && (bridge == null || order.compare(other, bridge) < 0)) {
                bridge = other;
            }
        }
    }

    private Bridges() {}

    /** Measures gaps by given distances, for features without geometries. */
    static Gaps of(Distances distances) {
        return new Gaps() {
            @Override
            public Search among(int[] groups) {
                return (i, best) -> IntStream.range(0, groups.length)
                        .filter(j -> groups[j] != groups[i])
                        .forEach(j -> best.offer(i, j, Math.min(distances.between(i, j), distances.between(j, i))));
            }

            @Override
            public int compare(Bridge a, Bridge b) {
                return 0;
            }
        };
    }

    /**
     * Returns the links that connect the weights, shortest first. A feature that can reach no other stays unconnected.
     */
    static List<Bridge> across(RawMatrix links, Gaps gaps, Workers workers) {
        // Gaps are compared as floats, so that those which differ only by rounding tie.
        Comparator<Bridge> order = Comparator.<Bridge>comparingDouble(bridge -> (float) bridge.gap())
                .thenComparing(gaps::compare);
        UnionFind groups = linked(links);
        List<Bridge> bridges = new ArrayList<>();
        for (int before = -1; bridges.size() > before; ) {
            before = bridges.size();
            for (Bridge bridge : round(groups.labels(), gaps, order, workers)) {
                if (groups.join(bridge.from(), bridge.to())) {
                    bridges.add(bridge);
                }
            }
        }
        bridges.sort(order);
        return bridges;
    }

    /**
     * Returns the groups that the links already form. A feature that others link to, but that has no neighbour itself,
     * counts as unconnected.
     */
    private static UnionFind linked(RawMatrix links) {
        var groups = new UnionFind(links.size());
        for (int i = 0; i < links.size(); i++) {
            for (int k = 0; k < links.neighbourCount(i); k++) {
                if (links.neighbourCount(links.neighbour(i, k)) > 0) {
                    groups.join(i, links.neighbour(i, k));
                }
            }
        }
        return groups;
    }

    private static List<Bridge> round(int[] labels, Gaps gaps, Comparator<Bridge> order, Workers workers) {
        int count = Arrays.stream(labels).max().orElse(0) + 1;
        if (count == 1) {
            return List.of();
        }
        int[] sizes = new int[count];
        int[] first = new int[count];
        int[] next = new int[labels.length];
        Arrays.fill(first, -1);
        for (int i = 0; i < labels.length; i++) {
            next[i] = first[labels[i]];
            first[labels[i]] = i;
            sizes[labels[i]]++;
        }
        int largest = IntStream.range(0, count).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
        Search search = gaps.among(labels);
        return workers
                .map("Gaps", count, 1 + count / 256, (from, to) -> {
                    List<Bridge> found = new ArrayList<>();
                    for (int group = from; group < to; group++) {
                        var best = new Best(order);
                        for (int i = group == largest ? -1 : first[group]; i >= 0; i = next[i]) {
                            workers.checkCancelled();
                            search.from(i, best);
                        }
                        Optional.ofNullable(best.bridge).ifPresent(found::add);
                    }
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(order)
                .toList();
    }
}
