package io.moraine.statistics.internal;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Ordinary least squares with an intercept, by QR decomposition of the standardised regressors.
 *
 * @param basis orthonormal vectors that span the intercept and the regressors
 */
public record LeastSquares(
        double[] coefficients,
        double[] standardErrors,
        double[] fitted,
        double[] residuals,
        double r2,
        double[][] basis) {
    /** A regressor is collinear if less than this share of its length is orthogonal to the regressors before it. */
    private static final double INDEPENDENT = 1e-7;

    /** Fits y to regressors that are not constant. The names are for the message if they are collinear. */
    public static LeastSquares fit(double[] y, double[][] regressors, List<String> names) {
        int n = y.length;
        int k = regressors.length;
        double[][] scores = Arrays.stream(regressors)
                .map(x -> Vectors.standardize(x, x.length))
                .toArray(double[][]::new);
        var qr = DecompositionFactory_DDRM.qr(n, k);
        qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(scores), null));
        DMatrixRMaj r = qr.getR(null, true);
        for (int j = 0; j < k; j++) {
            if (!(Math.abs(r.get(j, j)) > INDEPENDENT * Math.sqrt(n))) {
                throw new InputException(
                        "The regressor " + names.get(j) + " is collinear with " + Formatting.list(names.subList(0, j))
                                + ": it is a linear combination of them and a constant. Leave one out.");
            }
        }
        DMatrixRMaj[] q = CommonOps_DDRM.columnsToVector(qr.getQ(null, true), null);
        double[][] basis = new double[k + 1][];
        Arrays.setAll(basis, j -> j == 0 ? Vectors.of(n, i -> 1 / Math.sqrt(n)) : q[j - 1].getData());
        // A power of two, so that the squares of very large or very small values stay in range and nothing is rounded.
        double unit = Math.scalb(1.0, Math.getExponent(Vectors.largestMagnitude(y)));
        double[] scaled = Vectors.inRange(y);
        double[] centred = Vectors.centred(scaled);
        double[] along = Vectors.of(k, j -> Vectors.dot(basis[j + 1], centred));
        double[] residuals = centred.clone();
        for (int j = 0; j < k; j++) {
            for (int i = 0; i < n; i++) {
                residuals[i] -= along[j] * basis[j + 1][i];
            }
        }
        double unexplained = Vectors.dot(residuals, residuals);
        double sigma = Math.sqrt(unexplained / (n - k - 1));

        // Row j of the inverse of R, over the spread of regressor j, maps the coordinates of y to slope j.
        CommonOps_DDRM.invert(r);
        double[] coefficients = new double[k + 1];
        double[] errors = new double[k + 1];
        double[] interceptRow = new double[k];
        for (int j = 0; j < k; j++) {
            double[] shares = Vectors.scaled(regressors[j], 1.0 / n);
            double spread = Vectors.dot(Vectors.centred(shares), scores[j]);
            double mean = Vectors.sum(shares);
            double[] row = Vectors.scaled(CommonOps_DDRM.extractRow(r, j, null).getData(), 1 / spread);
            coefficients[j + 1] = Vectors.dot(row, along);
            errors[j + 1] = sigma * Math.sqrt(Vectors.dot(row, row));
            Arrays.setAll(interceptRow, c -> interceptRow[c] + mean * row[c]);
        }
        coefficients[0] = Vectors.sum(scaled) / n - Vectors.dot(interceptRow, along);
        errors[0] = sigma * Math.sqrt(1.0 / n + Vectors.dot(interceptRow, interceptRow));
        return new LeastSquares(
                Vectors.scaled(coefficients, unit),
                Vectors.scaled(errors, unit),
                Vectors.of(n, i -> y[i] - unit * residuals[i]),
                Vectors.scaled(residuals, unit),
                1 - unexplained / Vectors.dot(centred, centred),
                basis);
    }

    public int degreesOfFreedom() {
        return residuals.length - coefficients.length;
    }
}
