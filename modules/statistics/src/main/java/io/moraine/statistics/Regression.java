package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.LeastSquares;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An ordinary least-squares regression with an intercept, whose residuals {@link Autocorrelation#residuals} can test.
 * Arrays of terms hold the intercept first, and then each regressor in order.
 *
 * <pre>{@code
 * double[] x = {1, 2, 4, 9, 7, 7};
 * double[] y = {3, 1, 5, 6, 9, 8};
 * Regression regression = Regression.of(y, x);
 * double slope = regression.coefficients()[1];
 * }</pre>
 */
public final class Regression {
    private final LeastSquares fit;

    private Regression(LeastSquares fit) {
        this.fit = fit;
    }

    /**
     * Fits a regression. Error messages call the variables y, x0, x1 and so on.
     *
     * @param y the response, with one finite value for each observation
     * @param regressors one or more variables, each as long as {@code y}
     * @return the fit
     * @throws InputException if there is no regressor; if there are fewer than four observations, or fewer than the
     *     regressors plus two; if a variable is constant, not finite or of another length; if the regressors are
     *     collinear; or if the fit is exact and leaves no residuals
     */
    public static Regression of(double[] y, double[]... regressors) {
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(regressors, "regressors");
        return of(
                "y",
                y,
                IntStream.range(0, regressors.length).mapToObj(j -> "x" + j).toList(),
                regressors);
    }

    /**
     * Fits a regression, with names for the variables in error messages.
     *
     * @param response the name of the response
     * @param y the response, with one finite value for each observation
     * @param names the name of each regressor
     * @param regressors one or more variables, each as long as {@code y}
     * @return the fit
     * @throws InputException if the names do not match the regressors in number, or for any reason that
     *     {@link #of(double[], double[][])} gives
     */
    public static Regression of(String response, double[] y, List<String> names, double[]... regressors) {
        Objects.requireNonNull(response, "response");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(names, "names");
        Objects.requireNonNull(regressors, "regressors");
        if (regressors.length == 0 || names.size() != regressors.length || y.length < regressors.length + 2) {
            throw new InputException(
                    "A regression needs one or more regressors, a name for each, and two more values than regressors.");
        }
        IntStream.range(0, regressors.length)
                .forEach(j -> ArgumentChecks.values(names.get(j), regressors[j], y.length));
        LeastSquares fit = LeastSquares.fit(ArgumentChecks.values("y", y, y.length), regressors, names);
        if (fit.r2() > 1 - 1e-15) {
            throw new InputException(
                    Formatting.list(names) + " fits " + response + " exactly, so there are no residuals to test.");
        }
        return new Regression(fit);
    }

    LeastSquares fit() {
        return fit;
    }

    /** {@return the estimated coefficient of each term} */
    public double[] coefficients() {
        return fit.coefficients().clone();
    }

    /**
     * {@return the standard error of each coefficient} These, and so {@link #t()} and {@link #p()}, assume independent
     * errors of equal variance.
     */
    public double[] standardErrors() {
        return fit.standardErrors().clone();
    }

    /** {@return each coefficient divided by its standard error} */
    public double[] t() {
        return Vectors.of(coefficients().length, j -> coefficients()[j] / standardErrors()[j]);
    }

    /**
     * {@return the analytic, two-sided p-value of each term} It comes from Student's t distribution, with as many
     * degrees of freedom as there are observations less terms.
     */
    public double[] p() {
        return Arrays.stream(t())
                .map(t -> PValues.student(t, fit.degreesOfFreedom()))
                .toArray();
    }

    /** {@return the two-sided p-value of each term, from Student's t distribution} It equals {@link #p()}. */
    public double[] pAnalytic() {
        return p();
    }

    /** {@return the fitted value of each observation} */
    public double[] fitted() {
        return fit.fitted().clone();
    }

    /** {@return each observed value minus its fitted value} */
    public double[] residuals() {
        return fit.residuals().clone();
    }

    /** {@return R², the share of the variance of the response that the fit explains} */
    public double r2() {
        return fit.r2();
    }

    @Override
    public String toString() {
        return "Regression[observations=" + fit.residuals().length + ", coefficients="
                + Arrays.stream(fit.coefficients()).mapToObj(Formatting::number).toList() + ", r2="
                + Formatting.number(r2()) + "]";
    }
}
