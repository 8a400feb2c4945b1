package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.support.IntList;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.Shapes;

/** Finds rows that repeat a geometry, as when a long table was merged onto a map. */
final class RepeatedGeometries {
    private RepeatedGeometries() {}

    static void check(SampleBuilder sample, Shapes shapes) {
        int[] rows = sample.rows();
        int[] hashes = new int[shapes.size()];
        sample.context().workers().quiet().forEach("", rows.length, 16_384, (from, to) -> {
            for (int k = from; k < to; k++) {
                hashes[rows[k]] = (int) (hash(shapes, rows[k]) >>> 33);
            }
        });
        // Open addressing, with each slot holding a row plus 1. A set of boxed keys would cost a fifth of a run.
        int[] slots = new int[Integer.highestOneBit(Math.max(1, rows.length)) * 4];
        var repeats = new IntList();
        for (int row : rows) {
            int slot = hashes[row] & (slots.length - 1);
            while (slots[slot] != 0
                    && (hashes[slots[slot] - 1] != hashes[row] || !same(shapes, slots[slot] - 1, row))) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = row + 1;
            } else {
                repeats.add(row);
            }
        }
        // A few points at one address are ordinary.
        if (repeats.size() > 0 && (2 * repeats.size() >= rows.length || shapes.dimension() > 0)) {
            sample.warn(
                    "{0} share {1} geometries (repeats: {2}). Rows in one place count as each other's neighbours, which can pass for clustering. If they are periods, give {--id} and {--time}; if they are copies, give {--dissolve}.",
                    Message.count(rows.length, "feature"),
                    Formatting.count(rows.length - repeats.size()),
                    sample.names(repeats.toArray()));
        }
    }

    private static int first(Shapes shapes, int feature) {
        return shapes.firstVertex(shapes.firstPart(feature));
    }

    private static long hash(Shapes shapes, int feature) {
        int from = first(shapes, feature);
        int count = first(shapes, feature + 1) - from;
        long hash = count;
        for (int v = from; v < from + count; v += count / 3 + 1) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(shapes.x(v))) * 0x9E3779B97F4A7C15L;
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(shapes.y(v))) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    private static boolean same(Shapes shapes, int a, int b) {
        int p = first(shapes, a);
        int q = first(shapes, b);
        int count = first(shapes, a + 1) - p;
        boolean same = count == first(shapes, b + 1) - q;
        for (int k = 0; same && k < count; k++) {
            same = shapes.x(p + k) == shapes.x(q + k) && shapes.y(p + k) == shapes.y(q + k);
        }
        return same;
    }
}
