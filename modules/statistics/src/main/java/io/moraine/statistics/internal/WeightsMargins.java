package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;

/** How the sums of a weights matrix differ from feature to feature, and how evenly its weight is spread. */
final class WeightsMargins {
    private WeightsMargins() {}

    /** Row sum plus column sum, less their mean; exactly zero where only rounding would be left. */
    static double[] centred(NormalizedMatrix w) {
        double[] centred = Vectors.centred(w.margins());
        return Vectors.largestMagnitude(centred) <= 1e-11 * w.s0() / w.size() ? new double[w.size()] : centred;
    }

    static PairSums pairSums(NormalizedMatrix w) {
        return pairSums(w, centred(w));
    }

    /** For a caller that has the {@link #centred} margins already. */
    static PairSums pairSums(NormalizedMatrix w, double[] margins) {
        double[] columns = w.columnSums();
        return PairSums.of(
                w.size(),
                w.s0(),
                w.squares(),
                w.s1() - w.squares(),
                Vectors.dot(margins, margins),
                w.isSymmetric() ? 0 : Vectors.scatter(Vectors.of(w.size(), i -> w.rowSums()[i] - columns[i])));
    }

    /** About Σw³ / (Σw²)^1.5 over unordered pairs: how much of the skewness of its terms a weighted sum keeps. */
    static double concentration(NormalizedMatrix w) {
        double[] scale = w.scale();
        RawMatrix.Rows rows = w.rawRows();
        double cubes =
                Vectors.sum(w.size(), i -> scale[i] * rows.squares()[i] * scale[i] * (scale[i] * rows.largest()[i]));
        return Math.sqrt(2) * cubes / Math.pow(w.squares(), 1.5);
    }

    /** Σ|a|³ / (Σa²)^1.5 for loadings a: how much of the skewness of its terms a sum with those loadings keeps. */
    static double concentration(double[] loadings) {
        double cubes = Vectors.sum(loadings.length, i -> Math.abs(loadings[i]) * loadings[i] * loadings[i]);
        return cubes / Math.pow(Vectors.dot(loadings, loadings), 1.5);
    }
}
