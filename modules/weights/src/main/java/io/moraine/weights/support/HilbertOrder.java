package io.moraine.weights.support;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Orders points along a Hilbert curve, so that those which follow each other lie close together. */
public final class HilbertOrder {
    private static final int CURVE_BITS = 15;
    private static final int LAST = (1 << CURVE_BITS) - 1;

    private HilbertOrder() {}

    /**
     * Returns the index of the point at each position along the curve. Points in one cell of the curve keep their
     * order.
     */
    public static int[] of(int n, IntToDoubleFunction x, IntToDoubleFunction y, Envelope extent, Workers workers) {
        long[] keys = new long[n];
        double scale = LAST / Math.max(Math.max(extent.getWidth(), extent.getHeight()), Double.MIN_NORMAL);
        workers.forEach("Index", n, 16_384, (from, to) -> {
            for (int i = from; i < to; i++) {
                int code = HilbertCode.encode(
                        CURVE_BITS,
                        cell((x.applyAsDouble(i) - extent.getMinX()) * scale),
                        cell((y.applyAsDouble(i) - extent.getMinY()) * scale));
                keys[i] = ((long) code << 32) | i;
            }
        });
        long[] sorted = byCode(keys);
        int[] order = new int[n];
        for (int p = 0; p < n; p++) {
            order[p] = (int) sorted[p];
        }
        return order;
    }

    private static int cell(double steps) {
        return Math.max(0, Math.min(LAST, (int) steps));
    }

    /** Sorts keys by their upper 32 bits, with a radix sort, which is several times as fast as a comparison sort. */
    private static long[] byCode(long[] keys) {
        int bits = 2 * CURVE_BITS / 3;
        long[] from = keys;
        long[] to = new long[keys.length];
        for (int shift = 32; shift < 32 + 2 * CURVE_BITS; shift += bits) {
            distribute(from, to, shift, (1 << bits) - 1);
            long[] held = from;
            from = to;
            to = held;
        }
        return from;
    }

    private static void distribute(long[] from, long[] to, int shift, int mask) {
        int[] next = new int[mask + 2];
        for (long key : from) {
            next[((int) (key >>> shift) & mask) + 1]++;
        }
        Vectors.accumulate(next);
        for (long key : from) {
            to[next[(int) (key >>> shift) & mask]++] = key;
        }
    }
}
