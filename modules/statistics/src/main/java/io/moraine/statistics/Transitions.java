package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.MissingValues;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How features move between the quadrants of Moran's scatterplot over time (Rey 2001). Each period is standardised by
 * its own mean and population deviation.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[][] income = {{1, 2, 4, 9, 7, 7}, {2, 1, 6, 9, 9, 8}, {1, 7, 3, 8, 12, 5}};
 * Transitions transitions = Transitions.of(income, weights);
 * double cohesion = transitions.summary().cohesion();
 * long risen = transitions.count(Quadrant.LOW_HIGH, Quadrant.HIGH_HIGH);
 * }</pre>
 *
 * <p>A feature whose value is NaN is left out of that period, with its links, and out of the moves into and out of it.
 * A feature without neighbours is in no quadrant.
 */
public final class Transitions {
    private static final int QUARTILES = 4;

    private final double[][] scores;
    private final double[][] lags;
    private final long[][] counts = new long[4][4];
    private final SpatialMarkov markov;

    private Transitions(double[][] values, SpatialWeights weights, int quantiles, Inference inference) {
        NormalizedMatrix w = ArgumentChecks.linked(weights, inference);
        for (int t = 0; t < values.length; t++) {
            double[] present = MissingValues.present(values[t]);
            ArgumentChecks.values("period " + t, present, present.length);
        }
        scores = Arrays.stream(values).map(MissingValues::standardize).toArray(double[][]::new);
        lags = Arrays.stream(scores).map(z -> lags(z, weights, inference)).toArray(double[][]::new);
        for (int t = 1; t < values.length; t++) {
            for (int i = 0; i < w.size(); i++) {
                Optional<Quadrant> to = quadrant(t, i);
                quadrant(t - 1, i).ifPresent(from -> to.ifPresent(next -> counts[from.ordinal()][next.ordinal()]++));
            }
        }
        if (moves(move -> true) == 0) {
            throw new InputException("No feature has a value, and a neighbour with one, in two successive periods.");
        }
        markov = new SpatialMarkov(values, w, quantiles, inference);
    }

    /**
     * Counts the moves, with four classes in the spatial Markov tables and the {@linkplain Inference#defaults() default
     * inference}.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the moves and the tables
     * @throws InputException if the data are unusable, as {@link #of(double[][], SpatialWeights, int, Inference)}
     *     describes
     */
    public static Transitions of(double[][] values, SpatialWeights weights) {
        return of(values, weights, QUARTILES, Inference.defaults());
    }

    /**
     * Counts the moves, with four classes in the spatial Markov tables.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to test; its alternative and deviation are ignored
     * @return the moves and the tables
     * @throws InputException if the data are unusable, as {@link #of(double[][], SpatialWeights, int, Inference)}
     *     describes
     */
    public static Transitions of(double[][] values, SpatialWeights weights, Inference inference) {
        return of(values, weights, QUARTILES, inference);
    }

    /**
     * Counts the moves between quadrants and tests the spatial Markov tables.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param quantiles the number of classes of the {@link #markov()} tables, from 2 to 10
     * @param inference how to test; its alternative and deviation are ignored
     * @return the moves and the tables
     * @throws InputException if the number of quantiles is out of range, if there are fewer than two periods, if a
     *     period is constant or has the wrong length, an infinite value or fewer than four values, or if no feature has
     *     a quadrant in two successive periods
     */
    public static Transitions of(double[][] values, SpatialWeights weights, int quantiles, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        if (quantiles < 2 || quantiles > 10) {
            throw new InputException("There must be from 2 to 10 quantiles.");
        }
        return new Transitions(ArgumentChecks.periods(values, weights.size(), 2), weights, quantiles, inference);
    }

    /** Returns the lags of one period among the features that have a value, scaled as {@link LocalAssociation#lags}. */
    private static double[] lags(double[] z, SpatialWeights weights, Inference inference) {
        int[] present =
                IntStream.range(0, z.length).filter(i -> !Double.isNaN(z[i])).toArray();
        NormalizedMatrix w = WeightsInternals.matrix(present.length == z.length ? weights : weights.subset(present))
                .on(inference.workers());
        double[] product = w.times(MissingValues.present(z))[0];
        double[] lags = Vectors.of(z.length, i -> Double.NaN);
        for (int k = 0; k < present.length; k++) {
            lags[present[k]] = w.isIsolate(k) ? Double.NaN : product[k] * present.length / w.s0();
        }
        return lags;
    }

    /**
     * Returns the horizontal axis of a period's scatterplot.
     *
     * @param period the index of the period, from 0
     * @return the standard score of each feature; NaN where the value is missing
     * @throws IndexOutOfBoundsException if there is no such period
     */
    public double[] scores(int period) {
        return scores[period].clone();
    }

    /**
     * Returns the vertical axis of a period's scatterplot.
     *
     * @param period the index of the period, from 0
     * @return the spatial lag of each feature, scaled as {@link LocalAssociation#lags()} is; NaN if the feature has no
     *     value, or no neighbour with one
     * @throws IndexOutOfBoundsException if there is no such period
     */
    public double[] lags(int period) {
        return lags[period].clone();
    }

    /**
     * Returns where a feature lies in a period's scatterplot.
     *
     * @param period the index of the period, from 0
     * @param feature the index of the feature, from 0
     * @return its quadrant; empty if it has no value in that period, or no neighbour with one
     * @throws IndexOutOfBoundsException if there is no such period or feature
     */
    public Optional<Quadrant> quadrant(int period, int feature) {
        return Quadrant.of(scores[period][feature], lags[period][feature]);
    }

    /**
     * Classifies a feature's move from the first period to the last.
     *
     * @param feature the index of the feature, from 0
     * @return the type of the move; empty if it has no quadrant in one of those periods
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public Optional<Move> move(int feature) {
        return quadrant(0, feature)
                .flatMap(first -> quadrant(scores.length - 1, feature).map(first::to));
    }

    /**
     * Counts the moves between two quadrants, over all features and all pairs of successive periods.
     *
     * @param from the quadrant in the earlier period
     * @param to the quadrant in the next period
     * @return the number of such moves
     */
    public long count(Quadrant from, Quadrant to) {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        return counts[from.ordinal()][to.ordinal()];
    }

    private long moves(Predicate<Move> counted) {
        return Stream.of(Quadrant.values())
                .flatMapToLong(from -> Stream.of(Quadrant.values())
                        .filter(to -> counted.test(from.to(to)))
                        .mapToLong(to -> count(from, to)))
                .sum();
    }

    private double distance(int from, int to, int i) {
        return Math.hypot(scores[to][i] - scores[from][i], lags[to][i] - lags[from][i]);
    }

    private double[] lengths() {
        return Vectors.of(scores[0].length, i -> IntStream.range(1, scores.length)
                .mapToDouble(t -> distance(t - 1, t, i))
                .sum());
    }

    /**
     * {@return the length of each feature's path through the scatterplot, divided by the mean length} It is NaN if the
     * feature lacks a quadrant in any period, or if no feature moves.
     */
    public double[] pathLengths() {
        double[] lengths = lengths();
        double mean = Arrays.stream(MissingValues.present(lengths)).average().orElse(0);
        return Vectors.scaled(lengths, mean > Vectors.ZERO ? 1 / mean : Double.NaN);
    }

    /**
     * {@return the length of each feature's path divided by the distance between its ends, which is 1 for a straight
     * path} It is NaN if the path ends where it began, or if the feature lacks a quadrant in any period.
     */
    public double[] tortuosities() {
        double[] lengths = lengths();
        return Vectors.of(
                lengths.length,
                i -> distance(0, scores.length - 1, i) > Vectors.ZERO
                        ? lengths[i] / distance(0, scores.length - 1, i)
                        : Double.NaN);
    }

    /** {@return the spatial Markov tables of the same values, with their test} */
    public SpatialMarkov markov() {
        return markov;
    }

    /** {@return the global test, which is that of the {@linkplain #markov() spatial Markov tables}} */
    public GlobalTest test() {
        return markov.test();
    }

    /** {@return the shares of the types of move, and the result of the spatial Markov test} */
    public TransitionSummary summary() {
        long moves = moves(move -> true);
        double cohesion = (double) moves(move -> move == Move.NONE || move == Move.TOGETHER) / (double) moves;
        double flux =
                (double) moves(move -> move == Move.FEATURE_ALONE || move == Move.NEIGHBOURS_ALONE) / (double) moves;
        double mobility = 1
                - IntStream.range(0, 4)
                        .mapToDouble(q -> (double) counts[q][q]
                                / (double) LongStream.of(counts[q]).sum())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow();
        return new TransitionSummary(
                scores.length,
                moves,
                cohesion,
                flux,
                mobility,
                markov.likelihoodRatio(),
                markov.test().pPermutation());
    }

    @Override
    public String toString() {
        TransitionSummary summary = summary();
        return "Transitions[periods=" + scores.length + ", moves=" + summary.moves() + ", cohesion="
                + Formatting.number(summary.cohesion()) + ", pMarkov=" + Formatting.number(summary.pMarkov()) + "]";
    }
}
