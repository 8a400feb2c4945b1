package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.LeastSquares;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Ordinary least squares with an intercept. Its terms are the intercept, then each regressor. */
public final class Regression {
    private final LeastSquares fit;

    private Regression(LeastSquares fit) {
        this.fit = fit;
    }

    /** Collinear regressors, and a fit so exact that it leaves no residuals, throw {@link InputException}. */
    public static Regression of(double[] y, double[]... regressors) {
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(regressors, "regressors");
        return of(
                "y",
                y,
                IntStream.range(0, regressors.length).mapToObj(j -> "x" + j).toList(),
                regressors);
    }

    /** Likewise, with the names that messages use. */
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

    public double[] coefficients() {
        return fit.coefficients().clone();
    }

    /** These, and so {@link #t} and {@link #p}, assume independent errors. */
    public double[] standardErrors() {
        return fit.standardErrors().clone();
    }

    public double[] t() {
        return Vectors.of(coefficients().length, j -> coefficients()[j] / standardErrors()[j]);
    }

    /** Two-sided. */
    public double[] p() {
        return Arrays.stream(t())
                .map(t -> PValues.student(t, fit.degreesOfFreedom()))
                .toArray();
    }

    /** {@return the two-sided p-value of each term, from Student's t distribution} It equals {@link #p()}. */
    public double[] pAnalytic() {
        return p();
    }

    public double[] fitted() {
        return fit.fitted().clone();
    }

    public double[] residuals() {
        return fit.residuals().clone();
    }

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
