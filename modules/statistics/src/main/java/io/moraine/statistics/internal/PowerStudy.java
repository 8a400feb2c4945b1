package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The data generator of Fitriani and others, and how often the panel test rejects on its data.
 *
 * @param mean the mean of Y at time 0, whose sample variance sets the scale of the noise
 * @param weights the weights of the index; their spatial part also generates X from Y
 */
public record PowerStudy(double[] mean, SpaceTime weights, Deviation deviation, Inference inference, double alpha) {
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
    public List<Power> run(List<Scenario> scenarios, int runs, Workers workers) {
        Workers nested = workers.nested();
        double[][] outcomes = new double[3][scenarios.size() * runs];
        workers.forEach("Simulations", outcomes[0].length, 10, (from, to) -> {
            for (int trial = from; trial < to; trial++) {
                var random = new Draws(inference.seed(), trial);
                Panel panel = generate(scenarios.get(trial / runs), random, nested);
                var association = PanelAssociation.of(panel.x(), panel.y(), weights, deviation, nested);
                var test = new Inference(0, inference.global(), random.next(), inference.alternative());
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

    private double rejects(PanelAssociation association, Shuffle shuffle, Inference test, Workers workers) {
        return association.pShuffled(shuffle, test, workers) <= alpha ? 1 : 0;
    }

    /** An initial mean for a layer without data: standard normal draws. */
    public static double[] randomMean(int n, long seed) {
        var random = new Draws(seed, -2);
        return Vectors.of(n, i -> random.normal());
    }

    private Panel generate(Scenario scenario, Draws random, Workers workers) {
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
    private double[][] autoregressive(double phi, Draws random) {
        double[][] series = new double[weights.times().length][mean.length];
        for (int t = 0; t < series.length; t++) {
            for (int i = 0; i < mean.length; i++) {
                series[t][i] =
                        t == 0 ? random.normal() : phi * series[t - 1][i] + Math.sqrt(1 - phi * phi) * random.normal();
            }
        }
        return series;
    }
}
