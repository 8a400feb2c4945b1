package io.moraine.weights.internal.far;

import io.moraine.support.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Covers all pairs of points with pairs of boxes, and chooses for each pair the fewest interpolation nodes that keep
 * its error in bounds.
 */
final class BoxPairs {
    /**
     * The fractions of the distance to the kernel's singularity at which the error is estimated. A steep kernel gets
     * its best estimate close to the box.
     */
    private static final double[] APPROACHES = {0.3, 0.6, 0.8, 0.95};

    /**
     * Boxes that are closer than this fraction of their coordinates are not interpolated, because rounding would
     * misplace their nodes.
     */
    private static final double RESOLUTION = 1e-7;

    /**
     * With this many nodes a side or fewer, the error estimate has no slack. Such grids are cheap, so they get a safety
     * margin.
     */
    private static final int FEW = 8;

    private static final double MARGIN = 1000;
    private static final int TOO_MANY = Chebyshev.ORDER + 1;

    /**
     * One box of a pair, represented by a grid of {@code across} by {@code up} interpolation nodes, or by its own
     * points if those are 0.
     */
    record Side(Box box, int across, int up) {
        boolean isExact() {
            return across == 0;
        }

        int size() {
            return isExact() ? box.count() : across * up;
        }
    }

    record Pair(Side a, Side b) {}

    /**
     * The error bounds for a pair of boxes.
     *
     * @param error the largest error of the kernel between any two of their points
     * @param norm a lower bound on the norms of their rows. The squared kernel may err by {@code error} times this.
     */
    record Allowed(double error, double norm) {}

    @FunctionalInterface
    interface Allowance {
        Allowed of(Box a, Box b);
    }

    private final Surface surface;
    private final DoubleUnaryOperator kernel;
    private final double floor;
    private final Allowance allowance;

    private final List<List<Pair>> rounds = new ArrayList<>();

    /** For each box, the rounds in which it already has a pair. */
    private final BitSet[] busy;

    BoxPairs(
            Surface surface,
            List<Box> boxes,
            DoubleUnaryOperator kernel,
            double floor,
            Allowance allowance,
            Workers workers) {
        this.surface = surface;
        this.kernel = kernel;
        this.floor = floor;
        this.allowance = allowance;

        busy = Stream.generate(BitSet::new).limit(boxes.size()).toArray(BitSet[]::new);
        List<Box> upward = new ArrayList<>();
        childrenFirst(boxes.get(0), upward);
        workers.quiet()
                .map("", upward.size(), 4, (from, to) -> {
                    List<Pair> pairs = new ArrayList<>();
                    upward.subList(from, to).forEach(box -> within(box, pairs));
                    return pairs;
                })
                .forEach(pairs -> pairs.forEach(this::schedule));
    }

    /**
     * Returns the pairs in rounds in which no box occurs twice. So threads can share a round, and every sum is still
     * added in a fixed order.
     */
    List<List<Pair>> rounds() {
        return rounds;
    }

    private static void childrenFirst(Box box, List<Box> all) {
        box.children.forEach(child -> childrenFirst(child, all));
        all.add(box);
    }

    /** Adds the pairs of points in a box that do not lie within one of its children. */
    private void within(Box box, List<Pair> pairs) {
        if (box.isLeaf()) {
            Side side = surface.bound(box, box, 1) <= floor ? new Side(box, 1, 1) : new Side(box, 0, 0);
            pairs.add(new Pair(side, side));
        } else {
            between(box.children.get(0), box.children.get(1), pairs);
        }
    }

    private void between(Box a, Box b, List<Pair> pairs) {
        double gap = surface.bound(a, b, -1);
        double reach = surface.bound(a, b, 1);
        Allowed allowed = allowance.of(a, b);
        // The test for omitting a pair is strict: unlike errors of interpolation, errors of omission all have the same
        // sign.
        if (Math.max(kernel.applyAsDouble(Math.max(gap, floor)), kernel.applyAsDouble(Math.max(reach, floor)))
                <= 1e-5 * allowed.error) {
            return;
        }
        double toAntipodes = surface.gapToAntipodes(a, b);
        Side ofA = reach <= floor ? new Side(a, 1, 1) : side(a, gap, toAntipodes, allowed);
        Side ofB = reach <= floor ? new Side(b, 1, 1) : side(b, gap, toAntipodes, allowed);
        if (ofA != null && ofB != null) {
            pairs.add(new Pair(ofA, ofB));
        } else if (ofB != null || (ofA == null && width(a) >= width(b))) {
            a.children.forEach(child -> between(child, b, pairs));
        } else {
            b.children.forEach(child -> between(a, child, pairs));
        }
    }

    private double width(Box box) {
        return Math.max(surface.halfLength(box, 0), surface.halfLength(box, 1));
    }

    /** Chooses how to represent a box in a pair, or returns null if the box must be split. */
    private @Nullable Side side(Box box, double gap, double toAntipodes, Allowed allowed) {
        boolean smooth = gap > Math.max(floor, RESOLUTION * surface.magnitude(box));

        int[] orders = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            orders[axis] = box.half[axis] == 0 ? 1 : smooth ? order(box, axis, gap, kernel, allowed) : TOO_MANY;
            if (box.half[axis] > 0 && toAntipodes < gap) {
                DoubleUnaryOperator mirrored =
                        length -> kernel.applyAsDouble(Math.max(gap, Surface.HALF_WAY_ROUND - length));
                orders[axis] = Math.max(orders[axis], order(box, axis, toAntipodes, mirrored, allowed));
            }
        }
        if (Math.max(orders[0], orders[1]) < TOO_MANY && (!box.isLeaf() || orders[0] * orders[1] < box.count())) {
            return new Side(box, orders[0], orders[1]);
        }
        return box.isLeaf() ? new Side(box, 0, 0) : null;
    }

    /**
     * Interpolation at p Chebyshev nodes errs by about M / ρᵖ, if the function varies by M within the ellipse whose
     * half-axes add up to ρ (Trefethen 2013, chapter 8). The ellipse must stop short of the singularity.
     */
    private int order(Box box, int axis, double gap, DoubleUnaryOperator function, Allowed allowed) {
        double best = TOO_MANY;
        for (double share : APPROACHES) {
            double near = function.applyAsDouble(gap * (1 - share));
            double far = function.applyAsDouble(gap * (1 + share) + 2 * surface.halfLength(box, axis));
            double excess = Math.abs(near - far) * Math.max(1, (near + far) / allowed.norm) / allowed.error;
            double depth = surface.depth(box, axis, share * gap);
            double gain = Math.log(depth + Math.sqrt(1 + depth * depth));
            double order = Math.max(Math.log(excess) / gain, Math.min(FEW, Math.log(MARGIN * excess) / gain));
            best = depth > 0 && order < best ? order : best;
        }
        return (int) Math.max(1, Math.ceil(best));
    }

    private void schedule(Pair pair) {
        Side a = pair.a;
        Side b = pair.b;
        int round = 0;
        do {
            round = busy[b.box.number].nextClearBit(busy[a.box.number].nextClearBit(round));
        } while (busy[a.box.number].get(round));
        busy[a.box.number].set(round);
        busy[b.box.number].set(round);
        if (round == rounds.size()) {
            rounds.add(new ArrayList<>());
        }
        rounds.get(round).add(pair);
    }
}
