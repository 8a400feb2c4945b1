package io.moraine.weights.internal.geometry;

import io.moraine.support.IntList;
import io.moraine.support.Workers;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.SparseWeightsBuilder;
import io.moraine.weights.support.Antimeridian;
import io.moraine.weights.support.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the features that touch or overlap (queen), or that share a stretch of boundary or overlap (rook).
 *
 * <p>The test is geometric: a border counts even if its two sides have no vertex in common. Every part and every hole
 * counts, and polygons need not be valid. Under a snap, a rook border must be longer than twice the snap, or an overlap
 * deeper than the snap, so that corners which miss or overlap by a hair make no link.
 *
 * @param rook whether touching at points alone is not enough
 * @param geographic whether x is longitude, so that 180 meets −180 and a degree of x shrinks towards the poles
 * @param snap the widest gap to close, in units of y; never less than 1e-11 of the largest coordinate
 */
public record Contiguity(boolean rook, boolean geographic, double snap) {
    private static final double ROUNDING = 1e-11;
    /** How many features are prefetched at a time. Twice this many small ones fit in the second-level cache. */
    private static final int PREFETCH_COUNT = 256;

    public SparseWeights find(Shapes source, LinkBudget budget, Workers workers) {
        var outlines = new Outlines(geographic ? Antimeridian.unwrap(source) : source, workers);
        int n = source.size();
        double[] all = new double[4];
        BoxTree.clear(all, 0);
        for (int f = 0; f < n; f++) {
            BoxTree.include(all, 0, outlines.boxes, f);
        }
        var extent = new Envelope(all[0], all[2], all[1], all[3]);
        double rounding = ROUNDING * Arrays.stream(all).map(Math::abs).max().orElseThrow();
        var tree = new BoxTree(outlines.boxes, n, extent, workers);
        var links = new AtomicLong();
        List<IntList> pairs = workers.map("Contiguity", n, Math.max(16, Math.min(2048, n / 64)), (from, to) -> {
            var search = new Search(outlines, tree, extent, rounding);
            for (int position = from; position < to; position++) {
                if ((position - from) % PREFETCH_COUNT == 0) {
                    search.prefetch(position, Math.min(n, position + 2 * PREFETCH_COUNT));
                }
                search.linkToLater(position);
            }
            budget.expect(links.addAndGet(search.pairs.size()));
            return search.pairs;
        });
        return SparseWeightsBuilder.undirected(n, pairs, workers);
    }

    /** The work of one thread. Features are taken along the index's curve, which keeps neighbours in the cache. */
    private final class Search {
        private static final double[] SHIFTS = {0, 360, -360};
        final IntList pairs = new IntList();
        private final IntList candidates = new IntList();
        private final Envelope window = new Envelope();
        private final Outlines outlines;
        private final BoxTree tree;
        private final Envelope extent;
        private final double rounding;
        private final ContactTest test;

        @SuppressWarnings("UnusedVariable") // It keeps the compiler from dropping the loads.
        private double fetched;

        Search(Outlines outlines, BoxTree tree, Envelope extent, double rounding) {
            this.outlines = outlines;
            this.tree = tree;
            this.extent = extent;
            this.rounding = rounding;
            this.test = new ContactTest(outlines, rook);
        }

        /** Prefetches the outlines that are tested next. Independent loads wait for memory together, not one by one. */
        void prefetch(int from, int to) {
            double sum = 0;
            for (int position = from; position < to; position++) {
                sum += outlines.touch(tree.item(position));
            }
            fetched += sum;
        }

        void linkToLater(int position) {
            int a = tree.item(position);
            if (outlines.shapes.isEmpty(a)) {
                return;
            }
            double reach = Math.max(snap, rounding);
            double reachX = reach / scale(Math.max(Math.abs(outlines.minY(a)), Math.abs(outlines.maxY(a))));
            int firstPair = pairs.size();
            for (int s = 0; s < (geographic ? SHIFTS.length : 1); s++) {
                double shift = SHIFTS[s];
                window.init(
                        outlines.minX(a) - shift - reachX,
                        outlines.maxX(a) - shift + reachX,
                        outlines.minY(a) - reach,
                        outlines.maxY(a) + reach);
                candidates.clear();
                if (window.intersects(extent)) {
                    tree.query(window, position + 1, candidates);
                }
                for (int c = 0; c < candidates.size(); c++) {
                    int b = candidates.get(c);
                    if ((s == 0 || !isLinked(b, firstPair)) && areNeighbours(a, b, shift)) {
                        pairs.add(a);
                        pairs.add(b);
                    }
                }
            }
        }

        private boolean isLinked(int b, int firstPair) {
            for (int k = firstPair + 1; k < pairs.size(); k += 2) {
                if (pairs.get(k) == b) {
                    return true;
                }
            }
            return false;
        }

        private boolean areNeighbours(int a, int b, double shift) {
            if ((snap <= rounding || !rook) && test.touchesOrOverlaps(a, b, shift, 1, rounding)) {
                return true;
            }
            double latitude =
                    (Math.max(outlines.minY(a), outlines.minY(b)) + Math.min(outlines.maxY(a), outlines.maxY(b))) / 2;
            return snap > rounding
                    && (rook
                            ? test.touchesOrOverlaps(a, b, shift, scale(latitude), snap)
                            : test.borders(a, b, shift, scale(latitude), snap));
        }

        private double scale(double latitude) {
            return geographic && snap > rounding ? Math.max(0.01, Math.cos(Math.toRadians(latitude))) : 1;
        }
    }
}
