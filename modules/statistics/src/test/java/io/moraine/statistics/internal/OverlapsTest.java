package io.moraine.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapsTest {
    private static Places points(int n, long seed) {
        var random = new Random(seed);
        return Places.of(random.doubles(n).toArray(), random.doubles(n).toArray());
    }

    private static double explicit(SpatialWeights w) {
        int n = w.size();
        var matrix = DMatrixRMaj.wrap(n, n, Vectors.of(n * n, c -> w.weight(c / n, c % n)));
        double[] overlaps = CommonOps_DDRM.multTransA(matrix, matrix, null).getData();
        return Vectors.dot(overlaps, overlaps);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 4})
    void theEstimateIsCloseToTheExplicitMatrix(double exponent) {

        SpatialWeights w = SpatialWeights.power(points(400, 1), exponent).normalized(Normalization.ROW);
        double exact = explicit(w);
        assertThat(Overlaps.squares(WeightsInternals.matrix(w))).isCloseTo(exact, within(1e-12 * exact));
        // The constant direction holds about 1, and drops out of the variance.
        assertThat(Overlaps.estimate(WeightsInternals.matrix(w))).isCloseTo(exact, within(0.04 * (exact - 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.08, 0.3})
    void storedLinksGiveTheExplicitMatrixHoweverWideTheirRows(double radius) {

        SpatialWeights w = SpatialWeights.band(points(1100, 2), radius).normalized(Normalization.ROW);
        double exact = explicit(w);
        assertThat(Overlaps.squares(WeightsInternals.matrix(w))).isCloseTo(exact, within(1e-10 * exact));
    }
}
