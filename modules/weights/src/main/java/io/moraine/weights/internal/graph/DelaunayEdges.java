package io.moraine.weights.internal.graph;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.SparseWeightsBuilder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The edges of the Delaunay graph of some sites, with ties broken so that the order of the sites does not matter.
 *
 * <p>Four sites on an empty circle have two triangulations, and get the diagonals of both. More than four get only the
 * diagonals that are diameters. Collinear sites get no edge that passes over another site. On the sphere, an edge is
 * left out if its only empty circles are larger than a hemisphere.
 */
final class DelaunayEdges {
    private final Sites sites;
    private final Workers workers;
    private final IntList certainEdges = new IntList();
    /** Edges that are kept only if they also belong to the Gabriel graph. */
    private final IntList gabrielCandidates = new IntList();

    private final int[] twins;
    private final SparseWeights candidates;

    DelaunayEdges(Sites sites, Workers workers) {
        this.sites = sites;
        this.workers = workers;
        double[][] xy = sites.flattened();

        twins = new int[sites.size()];
        var mesh = new Triangulation(xy[0], xy[1], sites.infinity(), workers);
        Arrays.setAll(twins, mesh::twin);
        if (mesh.corners() == 0) {
            chain(xy);
        } else {
            classify(mesh);
        }
        candidates = SparseWeightsBuilder.undirected(sites.size(), List.of(certainEdges, gabrielCandidates), workers);
    }

    private static void add(IntList pairs, int a, int b) {
        pairs.add(a);
        pairs.add(b);
    }

    /**
     * Links sites that are exactly collinear, each to the next. On the sphere, their line is a circle through the pole
     * of the projection.
     */
    private void chain(double[][] xy) {
        List<Integer> order = IntStream.range(0, sites.size())
                .filter(s -> !Double.isNaN(xy[0][s]))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(s -> xy[0][s] + 0.0)
                        .thenComparingDouble(s -> xy[1][s] + 0.0))
                .toList();
        var ring = new IntList();
        for (int site : order) {
            int last = ring.size() == 0 ? -1 : ring.get(ring.size() - 1);
            if (last >= 0 && xy[0][last] == xy[0][site] && xy[1][last] == xy[1][site]) {
                twins[site] = last;
            } else {
                ring.add(site);
            }
        }
        for (int k = 1; k < ring.size(); k++) {
            add(gabrielCandidates, ring.get(k - 1), ring.get(k));
        }
        if (sites.spherical && ring.size() > 0) {
            IntStream.of(ring.get(0), ring.get(ring.size() - 1))
                    .distinct()
                    .forEach(end -> add(gabrielCandidates, sites.infinity(), end));
        }
    }

    private void classify(Triangulation mesh) {
        boolean[] proper = new boolean[mesh.corners() / 3];
        boolean[] tied = new boolean[mesh.corners()];
        workers.forEach("Triangles", proper.length, 16_384, (from, to) -> {
            for (int t = from; t < to; t++) {
                int a = mesh.vertex(3 * t);
                int b = mesh.vertex(3 * t + 1);
                int c = mesh.vertex(3 * t + 2);
                proper[t] = Math.max(a, Math.max(b, c)) < sites.size() && sites.isTriangle(a, b, c);
            }
        });
        workers.forEach("Triangles", tied.length, 65_536, (from, to) -> {
            for (int c = from; c < to; c++) {
                int other = mesh.opposite(c);
                if (c < other && proper[c / 3] && proper[other / 3]) {
                    tied[c] = sites.shareCircle(
                            mesh.vertex(Triangulation.next(c)),
                            mesh.vertex(Triangulation.previous(c)),
                            mesh.vertex(c),
                            mesh.vertex(other));
                    tied[other] = tied[c];
                }
            }
        });
        int[] faceSizes = new int[proper.length];
        for (int c = 0; c < tied.length; c++) {
            if (tied[c] && faceSizes[c / 3] == 0) {
                cross(face(mesh, c / 3, tied, faceSizes), mesh, tied);
            }
        }
        for (int c = 0; c < tied.length; c++) {
            int a = mesh.vertex(Triangulation.next(c));
            int b = mesh.vertex(Triangulation.previous(c));
            int t = c / 3;
            int u = mesh.opposite(c) / 3;
            // An edge needs a proper triangle to justify it. Points along a parallel form an arc, whose two ends must
            // not become neighbours.
            boolean justified = (proper[t] && (proper[u] || faceSizes[t] <= 2)) || (proper[u] && faceSizes[u] <= 2);
            if (!tied[c] && a < b && b < sites.size()) {
                add(justified ? certainEdges : gabrielCandidates, a, b);
            }
        }
    }

    /**
     * Collects the triangles that share their circumcircle with {@code first}, and records their count in {@code sizes}
     * for each of them.
     */
    private static IntList face(Triangulation mesh, int first, boolean[] tied, int[] sizes) {
        var face = new IntList();
        face.add(first);
        sizes[first] = 1;
        for (int k = 0; k < face.size(); k++) {
            for (int c = 3 * face.get(k); c < 3 * face.get(k) + 3; c++) {
                if (tied[c] && sizes[mesh.opposite(c) / 3] == 0) {
                    sizes[mesh.opposite(c) / 3] = 1;
                    face.add(mesh.opposite(c) / 3);
                }
            }
        }
        for (int k = 0; k < face.size(); k++) {
            sizes[face.get(k)] = face.size();
        }
        return face;
    }

    /** Adds the diagonals of a face. */
    private void cross(IntList face, Triangulation mesh, boolean[] tied) {
        var from = new IntList();
        var to = new IntList();
        for (int k = 0; k < 3 * face.size(); k++) {
            int c = 3 * face.get(k / 3) + k % 3;
            if (!tied[c]) {
                from.add(mesh.vertex(Triangulation.next(c)));
                to.add(mesh.vertex(Triangulation.previous(c)));
            }
        }
        int[] rim = from.toArray();
        for (int p = 0; p < rim.length; p++) {
            workers.checkCancelled();
            for (int q = 0; q < rim.length; q++) {
                boolean side = to.get(p) == rim[q] || to.get(q) == rim[p];
                if (rim[p] < rim[q] && !side && (rim.length == 4 || isDiameter(rim[p], rim[q], to.get(p), to.get(q)))) {
                    add(certainEdges, rim[p], rim[q]);
                }
            }
        }
    }

    /**
     * Whether a and b are the ends of a diameter of their circle, judged from the sites that follow each of them around
     * it.
     */
    private boolean isDiameter(int a, int b, int afterA, int afterB) {
        return !sites.isBetween(afterA, a, b) && !sites.isBetween(afterB, a, b);
    }

    /** Returns the site that represents this one in the triangulation: itself, or one that coincides with it. */
    int twin(int site) {
        return twins[site];
    }

    /**
     * Whether the circle with this edge as its diameter is empty. If any site is in it, a neighbour of either end is.
     */
    boolean isGabriel(int a, int b) {
        int end = candidates.neighbourCount(a) <= candidates.neighbourCount(b) ? a : b;
        for (int k = 0; k < candidates.neighbourCount(end); k++) {
            if (sites.isBetween(candidates.neighbour(end, k), a, b)) {
                return false;
            }
        }
        return true;
    }

    /** A test of an edge. */
    @FunctionalInterface
    interface Filter {
        boolean keeps(int a, int b);
    }

    /** Returns the edges that pass a filter. Each is listed once, as two consecutive entries. */
    List<IntList> edges(Filter filter) {
        return Stream.concat(
                        select(certainEdges, filter).stream(),
                        select(gabrielCandidates, (a, b) -> isGabriel(a, b) && filter.keeps(a, b)).stream())
                .toList();
    }

    private List<IntList> select(IntList pairs, Filter filter) {
        return workers.map("Neighbours", pairs.size() / 2, 8192, (from, to) -> {
            var kept = new IntList();
            for (int e = from; e < to; e++) {
                if (filter.keeps(pairs.get(2 * e), pairs.get(2 * e + 1))) {
                    add(kept, pairs.get(2 * e), pairs.get(2 * e + 1));
                }
            }
            return kept;
        });
    }
}
