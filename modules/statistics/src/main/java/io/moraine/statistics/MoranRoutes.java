package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The four routes to Moran's I of Chen (2013): three steps, the trace or eigenvalue of a matrix, a regression, and a
 * standard deviation. All give the same number, to within rounding.
 *
 * <pre>{@code
 * double[][] links = {{0, 1, 0}, {1, 0, 1}, {0, 1, 0}};
 * MoranRoutes routes = MoranRoutes.of(new double[] {1, 2, 6}, links);
 * double difference = routes.threeStep() - routes.eigenvalue();
 * }</pre>
 *
 * <p>Each route works on explicit matrices, so memory grows with n². Use this class for teaching and checking, and
 * {@link Autocorrelation} for analysis.
 */
public final class MoranRoutes {
    private final DMatrixRMaj z;
    private final DMatrixRMaj w;

    private MoranRoutes(DMatrixRMaj z, DMatrixRMaj w) {
        this.z = z;
        this.w = w;
    }

    /**
     * Standardises the values by their population deviation to give z, and scales the weights to sum to 1 to give W.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights a square matrix with a row for each value
     * @return the routes on those data
     * @throws InputException if there are fewer than two values or all are equal, if the matrix has the wrong shape, or
     *     if its sum is not positive
     */
    public static MoranRoutes of(double[] values, double[][] weights) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        if (values.length < 2
                || weights.length != values.length
                || Arrays.stream(weights).anyMatch(row -> row.length != values.length)) {
            throw new InputException("The weights must be a square matrix with a row for each of two or more values.");
        }
        var w = new DMatrixRMaj(weights);
        double total = CommonOps_DDRM.elementSum(w);
        if (!(total > 0) || Vectors.isConstant(values)) {
            throw new InputException("Moran's I needs values that vary and weights with a positive sum.");
        }
        CommonOps_DDRM.divide(w, total);
        return new MoranRoutes(new DMatrixRMaj(Vectors.standardize(values, values.length)), w);
    }

    /** {@return Moran's I as zᵀWz} The three steps are to standardise, to scale the weights, and to multiply. */
    public double threeStep() {
        return CommonOps_DDRM.dot(z, times(w, z));
    }

    /** {@return Moran's I as the trace of zzᵀW} */
    public double trace() {
        return CommonOps_DDRM.trace(ideal());
    }

    /** {@return Moran's I as the only eigenvalue of zzᵀW that can differ from zero} */
    public double eigenvalue() {
        DMatrixRMaj ideal = ideal();
        DMatrixRMaj vector = Arrays.stream(CommonOps_DDRM.columnsToVector(ideal, null))
                .max(Comparator.comparingDouble(NormOps_DDRM::normF))
                .orElseThrow();
        double length = CommonOps_DDRM.dot(vector, vector);
        return length == 0 ? 0 : CommonOps_DDRM.dot(vector, times(ideal, vector)) / length;
    }

    /** {@return Moran's I as the least-squares slope of nWz on z, through the origin} */
    public double regression() {
        DMatrixRMaj lag = times(w, z);
        CommonOps_DDRM.scale(z.numRows, lag);
        var slope = new DMatrixRMaj(1, 1);
        CommonOps_DDRM.solve(z, lag, slope);
        return slope.get(0);
    }

    /** {@return Moran's I as the population deviation of f* = zzᵀWz, made negative if f* points away from z} */
    public double standardDeviation() {
        DMatrixRMaj trend = times(ideal(), z);
        return Math.copySign(NormOps_DDRM.normF(trend) / Math.sqrt(z.numRows), CommonOps_DDRM.dot(trend, z));
    }

    private DMatrixRMaj ideal() {
        return times(z, CommonOps_DDRM.multTransA(z, w, null));
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    @Override
    public String toString() {
        return "MoranRoutes[features=" + z.numRows + ", moranI=" + Formatting.number(threeStep()) + "]";
    }
}
