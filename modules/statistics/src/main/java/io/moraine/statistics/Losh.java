package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.MissingValues;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Local spatial heteroscedasticity, or LOSH (Ord and Getis 2012), which shows where values vary more than elsewhere.
 *
 * <p>A feature's residual is its value minus the weighted mean of its neighbours. Hᵢ is the weighted mean of its
 * neighbours' squared residuals, divided by the mean of all squared residuals.
 *
 * <p>Isolates take no part. An isolate that is the neighbour of others, by a one-way link, counts for them as having
 * the average squared residual.
 *
 * @see Autocorrelation#losh(double[], io.moraine.weights.SpatialWeights)
 */
public final class Losh {
    private final double[] means;
    private final double[] indices;
    private final double[] variances;
    private final LocalTest test;
    private final LoshSummary summary;

    Losh(double[] values, NormalizedMatrix w, Inference inference) {
        int n = values.length;
        RawMatrix.Rows rows = w.rawRows();
        double[] x = CentredValues.of(values).values();
        double unit = Math.scalb(1.0, Math.getExponent(Vectors.largestMagnitude(values)));
        double[][] lags = w.rawTimes(x, Vectors.scaled(values, 1 / unit));
        means = Vectors.of(n, i -> unit * (lags[1][i] / rows.sums()[i]));
        double[] squares =
                Vectors.of(n, i -> w.isIsolate(i) ? Double.NaN : Math.pow(x[i] - lags[0][i] / rows.sums()[i], 2));
        double[] known = MissingValues.present(squares);
        double mean = Vectors.sum(known) / known.length;
        if (!(mean > 1e-24 * Math.pow(Vectors.largestMagnitude(x), 2))) {
            throw new InputException(
                    "Every value equals the mean of its neighbours, so there is no local variation to compare.");
        }
        double spread = Vectors.scatter(known) / known.length / (mean * mean);
        double[] around = w.rawTimes(Vectors.of(n, i -> w.isIsolate(i) ? 1 : squares[i] / mean))[0];
        indices = Vectors.of(n, i -> w.isIsolate(i) ? Double.NaN : around[i] / rows.sums()[i]);
        variances = Vectors.of(
                n,
                i -> w.isIsolate(i)
                        ? Double.NaN
                        : spread
                                * WeightSums.difference(
                                        known.length * rows.squares()[i] / rows.sums()[i] / rows.sums()[i], 1)
                                / (known.length - 1));
        double[] z = Vectors.of(
                n,
                i -> variances[i] < 1e-20 || w.isUniform()
                        ? Double.NaN
                        : WeightSums.zScore(indices[i], 1, variances[i]));
        double[] p = new double[n];
        w.workers().forEach("Local tests", n, 16_384, (from, to) -> {
            for (int i = from; i < to; i++) {
                double untested = w.isIsolate(i) ? Double.NaN : 1;
                p[i] = Double.isNaN(z[i])
                        ? untested
                        : GammaDistribution.of(1 / variances[i], variances[i]).survivalProbability(indices[i]);
            }
        });
        test = LocalTest.ofUpperTail(z, p, inference);
        summary = new LoshSummary(mean * unit * unit, (int)
                IntStream.range(0, n).filter(test::isSignificant).count());
    }

    /** {@return the mean squared residual and the number of significant features} */
    public LoshSummary summary() {
        return summary;
    }

    /** {@return the index H of each feature, or NaN for an isolate} Its expectation is 1. */
    public double[] indices() {
        return indices.clone();
    }

    /** {@return the variance of each feature's H if the residuals lay at random, or NaN for an isolate} */
    public double[] variances() {
        return variances.clone();
    }

    /**
     * {@return the weighted mean of the values of each feature's neighbours, in the unit of the values} It is NaN for
     * an isolate.
     */
    public double[] neighbourMeans() {
        return means.clone();
    }

    /**
     * {@return the test of each H, by the upper tail of a scaled χ² distribution with its mean and variance} It uses no
     * permutations.
     */
    public LocalTest localTest() {
        return test;
    }

    @Override
    public String toString() {
        return "Losh[features=" + indices.length + ", varied=" + summary.varied() + "]";
    }
}
