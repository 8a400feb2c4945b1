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
 * The data generator of Fitriani and others, and how often the panel test rejects on its data.
 *
 * <p>In period t, Y has the mean φᵗ·μ and the variance σ² = k·var(μ), and X = ρW(Y + noise) + noise. The test is the
 * paper's shuffle of one variable, not the {@link RobustTest}.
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

    public static PowerStudy of(SpaceTime weights) {
        return of(weights, Inference.defaults());
    }

    /** With μ drawn from the standard normal distribution. The spatial part of the weights also generates X from Y. */
    public static PowerStudy of(SpaceTime weights, Inference inference) {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        SpaceTimeMatrix v = weights.matrix(inference);
        var random = new RandomStream(inference.settings(0).seed(), -2);
        return new PowerStudy(Vectors.of(v.space().size(), i -> random.normal()), v, inference);
    }

    public static PowerStudy of(double[] mean, SpaceTime weights) {
        return of(mean, weights, Inference.defaults());
    }

    /** With μ given for each unit. */
    public static PowerStudy of(double[] mean, SpaceTime weights, Inference inference) {
        Objects.requireNonNull(mean, "mean");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new PowerStudy(mean, weights.matrix(inference), inference);
    }

    /** X and Y by period and unit. */
    private record Panel(double[][] x, double[][] y) {}

    /**
     * One setting of the generator.
     *
     * @param rho the strength of X's dependence on the neighbours' Y
     * @param phi the factor by which the mean of Y changes each period, or the persistence of independent series
     * @param k the variance of the noise, in variances of the initial mean
     * @param independent whether X and Y are instead unrelated AR(1) series, so that every rejection is false
     */
    public record Scenario(double rho, double phi, double k, boolean independent) {}

    /** The share of data sets on which each shuffle rejects, and their mean index. */
    public record Power(double unit, double period, double meanIndex) {}

    /** Runs {@code runs} data sets of each scenario. */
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
