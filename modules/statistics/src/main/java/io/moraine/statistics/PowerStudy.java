package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.RandomStream;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A simulation of how often the panel test of Fitriani and others rejects, on data from their generator.
 *
 * <p>In period t, counted from 1, Y has the mean φᵗ·μ and the variance σ² = k·var(μ). X is ρW(Y + noise) + noise, where
 * each noise has the variance σ² and W is scaled so that its non-empty rows sum to 1 on average. The test is that of
 * {@link PanelSummary.Fit}, which shuffles X, and not the {@link RobustTest}.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * PowerStudy study = PowerStudy.of(SpaceTime.of(weights, 1, 2, 3));
 * var scenario = new PowerStudy.Scenario(0.5, 0.9, 1, false);
 * double power = study.run(List.of(scenario), 100).get(0).unit();
 * }</pre>
 */
public final class PowerStudy {
    private final double[] mean;
    private final SpaceTimeMatrix weights;
    private final Inference inference;

    private PowerStudy(double[] mean, SpaceTimeMatrix weights, Inference inference) {
        if (inference.plan().permutations() == 0) {
            throw new InputException("A power study needs permutations.");
        }
        this.mean = ArgumentChecks.values(mean, weights.space().size()).clone();
        this.weights = weights;
        this.inference = inference;
    }

    /**
     * Prepares a study with standard normal μ and the {@linkplain Inference#defaults() default inference}.
     *
     * @param weights the space-time weights of the index, whose spatial part also generates X from Y
     * @return the study
     * @throws InputException if there are fewer than four units, or if the dependence is spatial and no unit has a
     *     neighbour
     */
    public static PowerStudy of(SpaceTime weights) {
        return of(weights, Inference.defaults());
    }

    /**
     * Prepares a study in which each unit's μ is drawn from the standard normal distribution.
     *
     * @param weights the space-time weights of the index, whose spatial part also generates X from Y
     * @param inference how to test; its seed also generates the data
     * @return the study
     * @throws InputException if there are no permutations or fewer than four units, or if the dependence is spatial and
     *     no unit has a neighbour
     */
    public static PowerStudy of(SpaceTime weights, Inference inference) {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        SpaceTimeMatrix v = weights.matrix(inference);
        var random = new RandomStream(inference.settings(0).seed(), -2);
        return new PowerStudy(Vectors.of(v.space().size(), i -> random.normal()), v, inference);
    }

    /**
     * Prepares a study with a given μ and the {@linkplain Inference#defaults() default inference}.
     *
     * @param mean the initial mean μ of Y at each unit
     * @param weights the space-time weights of the index, whose spatial part also generates X from Y
     * @return the study
     * @throws InputException if μ is constant or does not have one finite value for each of four or more units, or if
     *     the dependence is spatial and no unit has a neighbour
     */
    public static PowerStudy of(double[] mean, SpaceTime weights) {
        return of(mean, weights, Inference.defaults());
    }

    /**
     * Prepares a study with a given μ.
     *
     * @param mean the initial mean μ of Y at each unit
     * @param weights the space-time weights of the index, whose spatial part also generates X from Y
     * @param inference how to test; its seed also generates the data
     * @return the study
     * @throws InputException if there are no permutations, if μ is constant or does not have one finite value for each
     *     of four or more units, or if the dependence is spatial and no unit has a neighbour
     */
    public static PowerStudy of(double[] mean, SpaceTime weights, Inference inference) {
        Objects.requireNonNull(mean, "mean");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new PowerStudy(mean, weights.matrix(inference), inference);
    }

    /** X and Y by period and unit. */
    private record Panel(double[][] x, double[][] y) {}

    /**
     * One setting of the data generator. The ranges of its components are not checked.
     *
     * @param rho ρ, the strength of the dependence of X on the neighbours' Y
     * @param phi φ, the factor by which the mean of Y changes each period; for independent series, their
     *     autocorrelation, from −1 to 1
     * @param k the variance of the noise as a multiple of the variance of μ, not negative
     * @param independent whether X and Y are instead unrelated AR(1) series, so that every rejection is false;
     *     {@code rho} and {@code k} are then ignored
     */
    public record Scenario(double rho, double phi, double k, boolean independent) {}

    /**
     * The outcome of one scenario.
     *
     * @param unit the share of data sets on which the test rejects under {@link Shuffle#UNIT}
     * @param period the share of data sets on which the test rejects under {@link Shuffle#PERIOD}
     * @param meanIndex the mean of the index xᵀVy over the data sets
     */
    public record Power(double unit, double period, double meanIndex) {}

    /**
     * Generates data sets and tests each under both kinds of shuffle.
     *
     * @param scenarios the settings of the generator
     * @param runs the number of data sets for each scenario, which should be at least 1
     * @return the outcome of each scenario, in the same order
     */
    public List<Power> run(List<Scenario> scenarios, int runs) {
        Objects.requireNonNull(scenarios, "scenarios");
        Workers workers = inference.workers();
        PermutationSettings all = inference.settings(inference.plan().permutations());
        int divisor = inference.divisor(mean.length, Deviation.SAMPLE);
        Workers nested = workers.nested();
        double[][] outcomes = new double[3][scenarios.size() * runs];
        workers.forEach("Simulations", outcomes[0].length, 10, (from, to) -> {
            for (int trial = from; trial < to; trial++) {
                var random = new RandomStream(all.seed(), trial);
                Panel panel = generate(scenarios.get(trial / runs), random, nested);
                var association = new PanelAssociation(
                        PanelAssociation.standardize(panel.x(), divisor),
                        weights.times(PanelAssociation.standardize(panel.y(), divisor), nested),
                        null);
                var test = new PermutationSettings(all.count(), random.next());
                outcomes[0][trial] = rejects(association, Shuffle.UNIT, test, nested);
                outcomes[1][trial] = rejects(association, Shuffle.PERIOD, test, nested);
                outcomes[2][trial] = association.index();
            }
        });
        return IntStream.range(0, scenarios.size())
                .mapToObj(s -> {
                    double[] means = Vectors.of(
                            3,
                            o -> Arrays.stream(outcomes[o], s * runs, (s + 1) * runs)
                                            .sum()
                                    / runs);
                    return new Power(means[0], means[1], means[2]);
                })
                .toList();
    }

    private double rejects(PanelAssociation association, Shuffle shuffle, PermutationSettings test, Workers workers) {
        return association.pShuffled(shuffle, test, inference.alternativeOr(Alternative.ABSOLUTE), workers)
                        <= inference.alpha()
                ? 1
                : 0;
    }

    private Panel generate(Scenario scenario, RandomStream random, Workers workers) {
        if (scenario.independent()) {
            return new Panel(autoregressive(scenario.phi(), random), autoregressive(scenario.phi(), random));
        }
        int n = mean.length;
        int periods = weights.times().length;
        double[] centred = Vectors.centred(mean);
        double sigma = Math.sqrt(scenario.k() * Vectors.dot(centred, centred) / (n - 1));
        double[][] y = new double[periods][];
        Arrays.setAll(y, t -> {
            double factor = Math.pow(scenario.phi(), t + 1.0);
            return Vectors.of(n, i -> factor * mean[i] + sigma * random.normal());
        });
        // A normal vector with mean ρWY and covariance ρ²σ²WWᵀ is ρW(Y + σ·noise).
        double[][] source = Arrays.stream(y)
                .map(period -> Vectors.of(n, i -> period[i] + sigma * random.normal()))
                .toArray(double[][]::new);
        double[][] x = weights.space().raw().multiply(source, workers);
        double[] scale = Vectors.scaled(weights.space().scale(), scenario.rho());
        double toMean = (n - weights.space().isolates()) / weights.space().s0();
        for (double[] period : x) {
            Arrays.setAll(period, i -> scale[i] * toMean * period[i] + sigma * random.normal());
        }
        return new Panel(x, y);
    }

    /** Stationary series with unit variance. */
    private double[][] autoregressive(double phi, RandomStream random) {
        double[][] series = new double[weights.times().length][mean.length];
        for (int t = 0; t < series.length; t++) {
            for (int i = 0; i < mean.length; i++) {
                series[t][i] =
                        t == 0 ? random.normal() : phi * series[t - 1][i] + Math.sqrt(1 - phi * phi) * random.normal();
            }
        }
        return series;
    }

    @Override
    public String toString() {
        return "PowerStudy[units=" + mean.length + ", periods=" + weights.times().length + ", inference=" + inference
                + "]";
    }
}
