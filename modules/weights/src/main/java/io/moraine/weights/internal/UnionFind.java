package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourSearch;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected components of a graph whose links arrive one by one (union-find). */
public final class UnionFind {
    /** The parent of each member; for the root of a group, minus the group's size. */
    private final int[] parent;

    private int count;

    public UnionFind(int n) {
        parent = new int[n];
        Arrays.fill(parent, -1);
        count = n;
    }

    /**
     * Finds the components of a distance band that has too many links to store. Links to a few nearest neighbours join
     * most features, and only those left outside the largest component are searched in full.
     */
    public static UnionFind within(Distances distances, double radius, Workers workers) {
        int n = distances.size();
        double reach = radius * (1 + Distances.ROUNDING);
        NeighbourSearch search = distances.search(workers);
        var groups = new UnionFind(n);
        var found = new IntList();
        for (int i = 0; i < n; i++) {
            found.clear();
            search.nearest(i, 8, found);
            for (int k = 0; k < found.size(); k++) {
                if (distances.between(i, found.get(k)) <= reach) {
                    groups.join(i, found.get(k));
                }
            }
        }
        int largest = IntStream.range(0, n)
                .reduce((a, b) -> groups.parent[b] < groups.parent[a] ? b : a)
                .orElseThrow();
        for (int i : IntStream.range(0, n)
                .filter(f -> !distances.isSymmetric() || groups.root(f) != largest)
                .toArray()) {
            workers.checkCancelled();
            found.clear();
            if (groups.count > 1) {
                search.within(i, reach, found);
            }
            for (int k = 0; k < found.size(); k++) {
                groups.join(i, found.get(k));
            }
        }
        return groups;
    }

    /** Merges the components of two members, and returns whether they were separate. */
    public boolean join(int i, int j) {

        int a = root(i);
        int b = root(j);
        if (a != b) {
            int larger = parent[a] <= parent[b] ? a : b;
            int smaller = a + b - larger;
            parent[larger] += parent[smaller];
            parent[smaller] = larger;
            count--;
        }

        return a != b;
    }

    private int root(int member) {
        int at = member;
        while (parent[at] >= 0) {
            int up = parent[at];
            if (parent[up] < 0) {
                return up;
            }
            parent[at] = parent[up];
            at = parent[up];
        }
        return at;
    }

    /** Returns the component of each member, numbered from 0 in order of first occurrence. */
    public int[] labels() {
        int[] ofRoot = new int[parent.length];
        int[] labels = new int[parent.length];
        for (int i = 0, seen = 0; i < labels.length; i++) {
            int root = root(i);
            if (ofRoot[root] == 0) {
                ofRoot[root] = ++seen;
            }
            labels[i] = ofRoot[root] - 1;
        }
        return labels;
    }
}
