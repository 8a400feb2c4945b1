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
 * How features move through Moran's scatterplot over time (Rey 2001). Each period is standardised by itself.
 *
 * <pre>{@code
 * double cohesion = Transitions.of(incomeByYear, weights).summary().cohesion();
 * }</pre>
 *
 * <p>The variable is given by period, then feature. A feature with NaN is left out of that period, with its links, and
 * of the moves into and out of it. One without neighbours is in no quadrant.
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

    public static Transitions of(double[][] values, SpatialWeights weights) {
        return of(values, weights, QUARTILES, Inference.defaults());
    }

    public static Transitions of(double[][] values, SpatialWeights weights, Inference inference) {
        return of(values, weights, QUARTILES, inference);
    }

    /** {@code quantiles} is the number of classes of the {@link #markov} tables, from 2 to 10. */
    public static Transitions of(double[][] values, SpatialWeights weights, int quantiles, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        if (quantiles < 2 || quantiles > 10) {
            throw new InputException("There must be from 2 to 10 quantiles.");
        }
        return new Transitions(ArgumentChecks.periods(values, weights.size(), 2), weights, quantiles, inference);
    }

    /** As {@link LocalAssociation#lags} scales them. */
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

    /** The standard scores of a period. */
    public double[] scores(int period) {
        return scores[period].clone();
    }

    /** The spatial lags of a period. */
    public double[] lags(int period) {
        return lags[period].clone();
    }

    public Optional<Quadrant> quadrant(int period, int feature) {
        return Quadrant.of(scores[period][feature], lags[period][feature]);
    }

    /** From the first period to the last. */
    public Optional<Move> move(int feature) {
        return quadrant(0, feature)
                .flatMap(first -> quadrant(scores.length - 1, feature).map(first::to));
    }

    /** The moves from one period to the next. */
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

    /** The length of each feature's path through the scatterplot, over the mean length. NaN if it lacks a period. */
    public double[] pathLengths() {
        double[] lengths = lengths();
        double mean = Arrays.stream(MissingValues.present(lengths)).average().orElse(0);
        return Vectors.scaled(lengths, mean > Vectors.ZERO ? 1 / mean : Double.NaN);
    }

    /**
     * The length of each path over the distance between its ends, which is 1 for a straight one. NaN if it ends where
     * it began.
     */
    public double[] tortuosities() {
        double[] lengths = lengths();
        return Vectors.of(
                lengths.length,
                i -> distance(0, scores.length - 1, i) > Vectors.ZERO
                        ? lengths[i] / distance(0, scores.length - 1, i)
                        : Double.NaN);
    }

    public SpatialMarkov markov() {
        return markov;
    }

    /** {@return the global test, which is that of the {@linkplain #markov() spatial Markov tables}} */
    public GlobalTest test() {
        return markov.test();
    }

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
