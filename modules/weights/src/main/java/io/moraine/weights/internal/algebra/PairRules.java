package io.moraine.weights.internal.algebra;

import io.moraine.support.Vectors;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;

/** The formulas that weights are computed by. */
public final class PairRules {
    private PairRules() {}

    static double[] pick(double[] values, int[] rows) {
        return Vectors.of(rows.length, r -> values[rows[r]]);
    }

    /** A decay of symmetric distances. */
    record Decayed(Distances distances, Decay decay) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return decay.weight(distances.between(from, to));
        }

        @Override
        public Distances.Run run(int from, int to) {
            Distances.Run run = distances.run(from, to);
            return (target, out) -> {
                run.fill(target, out);
                decay.apply(out);
            };
        }

        @Override
        public boolean isSymmetric() {
            return true;
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Decayed(distances.subset(rows), decay);
        }

        @Override
        public double steps() {
            return decay.steps() + (distances instanceof PointDistances points && points.axes().length == 3 ? 5 : 1);
        }
    }

    /** 1 / |gᵢ − gⱼ|, where a smaller difference counts as {@code floor}. */
    public record Closeness(double[] values, double floor) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return 1 / Math.max(floor, Math.abs(values[from] - values[to]));
        }

        @Override
        public Distances.Run run(int from, int to) {
            double[] own = Arrays.copyOfRange(values, from, to);
            return (target, out) -> {
                double other = values[target];
                for (int k = 0; k < own.length; k++) {
                    out[k] = 1 / Math.max(floor, Math.abs(own[k] - other));
                }
            };
        }

        @Override
        public boolean isSymmetric() {
            return true;
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Closeness(pick(values, rows), floor);
        }
    }

    /** A factor of the row times a factor of the column. */
    public record Outer(double[] left, double[] right) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return left[from] * right[to];
        }

        @Override
        public Distances.Run run(int from, int to) {
            double[] own = Arrays.copyOfRange(left, from, to);
            return (target, out) -> {
                double other = right[target];
                for (int k = 0; k < own.length; k++) {
                    out[k] = own[k] * other;
                }
            };
        }

        @Override
        public boolean isSymmetric() {
            return Arrays.equals(left, right) || (Vectors.isConstant(left) && Vectors.isConstant(right));
        }

        @Override
        public PairRule transpose() {
            return new Outer(right, left);
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Outer(pick(left, rows), pick(right, rows));
        }

        @Override
        public double cost() {
            return 0.25;
        }
    }

    /** Stored weights as a rule, so that they can be combined with computed ones. */
    record Listed(RawMatrix weights, RawMatrix transposed) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return weights.weight(from, to);
        }

        @Override
        public Distances.Run run(int from, int to) {
            return (target, out) -> {
                Arrays.fill(out, 0);
                for (int k = 0; k < transposed.neighbourCount(target); k++) {
                    int i = transposed.neighbour(target, k);
                    if (i >= from && i < to) {
                        out[i - from] = transposed.weight(target, i);
                    }
                }
            };
        }

        @Override
        public boolean isSymmetric() {
            return weights.isSymmetric();
        }

        @Override
        public PairRule transpose() {
            return new Listed(transposed, weights);
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Listed(weights.subset(rows), transposed.subset(rows));
        }

        @Override
        public double cost() {
            return 0.25;
        }
    }

    /** 1 within a block, and 0 between blocks. */
    record Within(Blocks blocks) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return blocks.weight(from, to);
        }

        @Override
        public boolean isSymmetric() {
            return true;
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Within(blocks.subset(rows));
        }
    }

    /** Two rules combined entry by entry. {@code mirrored} says that each is the transpose of the other. */
    record Combined(PairRule a, Operation operation, PairRule b, boolean mirrored) implements PairRule {
        @Override
        public double weight(int from, int to) {
            return operation.of(a.weight(from, to), b.weight(from, to));
        }

        @Override
        public Distances.Run run(int from, int to) {
            Distances.Run first = a.run(from, to);
            Distances.Run second = b.run(from, to);
            double[] scratch = new double[to - from];
            return (target, out) -> {
                first.fill(target, out);
                second.fill(target, scratch);
                operation.apply(out, scratch);
            };
        }

        @Override
        public boolean isSymmetric() {
            return mirrored || (a.isSymmetric() && b.isSymmetric());
        }

        @Override
        public PairRule transpose() {
            return new Combined(a.transpose(), operation, b.transpose(), mirrored);
        }

        @Override
        public PairRule subset(int[] rows) {
            return new Combined(a.subset(rows), operation, b.subset(rows), mirrored);
        }

        @Override
        public double cost() {
            return a.cost() + b.cost();
        }

        @Override
        public double steps() {
            return a.steps() + b.steps();
        }
    }
}
