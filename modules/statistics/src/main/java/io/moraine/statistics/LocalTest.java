package io.moraine.statistics;

import io.moraine.statistics.internal.LocalPermutation;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.internal.TailCounts;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The test of a local statistic at every feature. Arrays are in the order of the features.
 *
 * <p>The null hypothesis is conditional randomisation, unless the method that returns the test says otherwise: a
 * feature keeps its value, and its neighbours are drawn without replacement from the other features.
 *
 * <p>A feature that is not tested, such as an isolate, has NaN for z and p. Where the statistic cannot vary, z is NaN
 * and p is 1.
 */
public final class LocalTest {
    private final double[] z;
    private final double[] p;
    private final boolean[] upperTail;
    private final Inference inference;

    /** The alternative under which the draws were counted; null if the p-values are analytic. */
    private final @Nullable Alternative permutedUnder;

    private final int tests;
    private final double skewness;
    private final Lazy<double[]> rates;

    /**
     * {@code direction} is 1 where a larger sum means more association, −1 where less, and 0 where it means nothing.
     */
    LocalTest(NeighbourSum sum, IntToDoubleFunction direction, Inference inference) {
        this(sum, direction, inference, inference.plan().local(sum.w.raw()));
    }

    LocalTest(NeighbourSum sum, IntToDoubleFunction direction, Inference inference, PermutationPlan.Local method) {
        this.inference = inference;
        int n = sum.w.size();
        int permutations = inference.plan().permutations();
        Alternative alternative = inference.alternative();
        TailCounts tails = permutations == 0
                ? null
                : LocalPermutation.count(
                        sum, method, inference.settings(permutations), alternative == Alternative.ABSOLUTE);
        z = new double[n];
        p = new double[n];
        upperTail = new boolean[n];
        for (int i = 0; i < n; i++) {
            double sign = direction.applyAsDouble(i);
            boolean isolate = sum.w.isIsolate(i);
            int above = tails == null ? 0 : tails.above(i);
            int below = tails == null ? 0 : tails.below(i);
            int more = sign > 0 ? above : below;
            int less = sign > 0 ? below : above;
            z[i] = isolate || sign == 0 ? Double.NaN : sign * sum.zScore(i);
            upperTail[i] = sign * PValues.side(more, less, z[i], alternative) > 0;
            if (Double.isNaN(z[i])) {
                p[i] = isolate ? Double.NaN : 1;
            } else {
                p[i] = tails == null
                        ? PValues.normal(z[i], alternative)
                        : PValues.counted(more, less, permutations, alternative);
            }
        }
        tests = PValues.tests(p);
        permutedUnder = tails == null ? null : alternative;
        skewness = tails == null ? sum.skewness() : 0;
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p, permutations));
    }

    /**
     * Builds the test from tail counts of statistics for which larger means more association. A feature whose z is NaN
     * gets p = 1 if it is {@code tested}, and NaN otherwise.
     */
    LocalTest(double[] z, int[] above, int[] below, IntPredicate tested, Alternative alternative, Inference inference) {
        this.z = z;
        this.inference = inference;
        int permutations = inference.plan().permutations();
        p = Vectors.of(z.length, i -> {
            if (Double.isNaN(z[i])) {
                return tested.test(i) ? 1 : Double.NaN;
            }
            return permutations == 0
                    ? PValues.normal(z[i], alternative)
                    : PValues.counted(above[i], below[i], permutations, alternative);
        });
        upperTail = new boolean[z.length];
        for (int i = 0; i < z.length; i++) {
            upperTail[i] = PValues.side(above[i], below[i], z[i], alternative) > 0;
        }
        tests = PValues.tests(p);
        permutedUnder = permutations == 0 ? null : alternative;
        skewness = 0;
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p, permutations));
    }

    private LocalTest(
            double[] z,
            double[] p,
            boolean[] upperTail,
            double skewness,
            @Nullable Alternative permutedUnder,
            Inference inference) {
        this.z = z;
        this.p = p;
        this.upperTail = upperTail;
        this.skewness = skewness;
        this.permutedUnder = permutedUnder;
        this.inference = inference;
        tests = PValues.tests(p);
        rates = new Lazy<>(() -> PValues.falseDiscoveryRates(p));
    }

    /** From upper-tail p-values that need no draws. */
    static LocalTest ofUpperTail(double[] z, double[] p, Inference inference) {
        boolean[] upperTail = new boolean[z.length];
        Arrays.fill(upperTail, true);
        return new LocalTest(z, p, upperTail, 0, null, inference);
    }

    /** Returns a copy that knows the skewness of its statistics, which matters only if there were no draws. */
    LocalTest skewed(double size) {
        return new LocalTest(
                z, p, upperTail, inference.plan().permutations() == 0 ? size : 0, permutedUnder, inference);
    }

    /**
     * {@return the z-score of each feature, from formulas for the mean and variance and never from the draws} It is
     * positive for more association than expected: similar neighbours for Moran and Geary, high ones for Getis–Ord, and
     * more variation for {@link Losh}.
     */
    public double[] z() {
        return z.clone();
    }

    /**
     * {@return each feature's p-value, not corrected for multiple testing} It is {@link #pPermutation()} if there were
     * permutations, and {@link #pAnalytic()} otherwise.
     */
    public double[] p() {
        return p.clone();
    }

    /**
     * {@return each feature's p-value from a theoretical distribution, not corrected for multiple testing} If the test
     * {@linkplain #isAnalytic() is analytic}, this equals {@link #p()}. Otherwise it comes from {@link #z()} and the
     * normal distribution.
     */
    public double[] pAnalytic() {
        Alternative alternative = permutedUnder;
        return alternative == null
                ? p()
                : Vectors.of(z.length, i -> Double.isNaN(z[i]) ? p[i] : PValues.normal(z[i], alternative));
    }

    /**
     * {@return each feature's permutation p-value, not corrected for multiple testing} All are NaN if the test
     * {@linkplain #isAnalytic() is analytic}.
     */
    public double[] pPermutation() {
        return isAnalytic() ? Vectors.of(p.length, i -> Double.NaN) : p();
    }

    /**
     * {@return whether {@link #p()} comes from a theoretical distribution rather than from permutations} That is so
     * with 0 permutations, and always for {@link Losh} and {@link LocalJoins}.
     */
    public boolean isAnalytic() {
        return permutedUnder == null;
    }

    /** {@return Benjamini and Hochberg's adjustment of each of {@link #p()}, whichever correction was chosen} */
    public double[] falseDiscoveryRates() {
        return rates.get().clone();
    }

    /** {@return the number of features that were tested, which are those whose p-value is not NaN} */
    public int tests() {
        return tests;
    }

    /**
     * Tells whether a feature is significant at the {@linkplain Inference#alpha(double) chosen level}, after the
     * {@linkplain Inference#correction(Correction) chosen correction}.
     *
     * @param feature the index of the feature, from 0
     * @return whether its corrected p-value is at most alpha; false if its z is NaN
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public boolean isSignificant(int feature) {
        double compared = inference.correction() == Correction.FDR ? rates.get()[feature] : p[feature];
        double level = inference.alpha() / (inference.correction() == Correction.BONFERRONI ? tests : 1);
        // The slack keeps a p-value of exactly alpha from failing by rounding. What cannot vary has no tail at any
        // level.
        return compared <= level * (1 + 1e-12) && !Double.isNaN(z[feature]);
    }

    /**
     * Tells which tail a feature's p-value belongs to. It is meaningful only if the feature's z is not NaN.
     *
     * <p>For Moran, cross-correlation and Getis–Ord, the upper tail is that of high neighbours, whatever the feature's
     * own value. For {@link JointGeary} it is that of a small index, and for every other statistic that of a large one.
     *
     * @param feature the index of the feature, from 0
     * @return true for the upper tail, and false for the lower
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public boolean isUpperTail(int feature) {
        return upperTail[feature];
    }

    /**
     * {@return whether the p-values rest on the normal distribution although the data are so skewed that they can be
     * far too small} Skewness is not assessed for panels or emerging hot spots, for which this is always false.
     */
    public boolean isDistortedBySkew() {
        double tail = inference.alpha() / inference.alternative().tails();
        return PValues.isDistorted(skewness, inference.correction() == Correction.NONE ? tail : tail / tests);
    }

    @Override
    public String toString() {
        return "LocalTest[tests=" + tests + ", significant="
                + IntStream.range(0, p.length).filter(this::isSignificant).count() + ", alpha=" + inference.alpha()
                + ", correction=" + inference.correction() + ", analytic=" + isAnalytic() + "]";
    }
}
