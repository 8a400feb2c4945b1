package io.moraine.benchmarks;

import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Random variables on a layer, of the kinds that regional data come in. */
final class NullFields {
    /** Draws one variable. */
    @FunctionalInterface
    interface Field {
        double[] draw(Random random);
    }

    private final Places places;
    private final SpatialWeights neighbours;

    /** {@code queen} generates the autoregressive fields, whatever weights they are tested with. */
    NullFields(Places places, SpatialWeights queen) {
        this.places = places;
        neighbours = queen.normalized(Normalization.ROW);
    }

    Field normal() {
        return random -> Vectors.of(places.size(), i -> random.nextGaussian());
    }

    static Field lognormal(Field field, double sigma) {
        return random -> Arrays.stream(field.draw(random))
                .map(value -> Math.exp(sigma * value))
                .toArray();
    }

    /** (I − ρW)⁻¹ times noise. */
    Field autoregressive(double rho) {
        DMatrixRMaj filter = matrix((i, j) -> (i == j ? 1 : 0) - rho * neighbours.weight(i, j));
        CommonOps_DDRM.invert(filter);
        return filtered(filter);
    }

    /** Covariance exp(−(d / range)^power), with the range a share of the greatest distance. */
    Field covariance(double share, int power) {
        double range = share * CommonOps_DDRM.elementMax(matrix(places::distance));
        DMatrixRMaj covariance =
                matrix((i, j) -> Math.exp(-Math.pow(places.distance(i, j) / range, power)) + (i == j ? 1e-8 : 0));
        var cholesky = DecompositionFactory_DDRM.chol(true);
        if (!cholesky.decompose(covariance)) {
            throw new IllegalStateException("The covariance is not positive definite");
        }
        return filtered(cholesky.getT(null));
    }

    /** The neighbours' mean of a variable. */
    double[] lag(double[] values) {
        return neighbours.lag(values);
    }

    private Field filtered(DMatrixRMaj filter) {
        return random -> CommonOps_DDRM.mult(filter, new DMatrixRMaj(normal().draw(random)), null)
                .getData();
    }

    @FunctionalInterface
    private interface Entry {
        double at(int i, int j);
    }

    private DMatrixRMaj matrix(Entry entry) {
        int n = places.size();
        return DMatrixRMaj.wrap(n, n, Vectors.of(n * n, cell -> entry.at(cell / n, cell % n)));
    }
}
