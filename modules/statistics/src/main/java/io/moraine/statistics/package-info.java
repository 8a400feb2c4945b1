/**
 * Global and local statistics of spatial association, with their tests, on plain arrays.
 *
 * <p>A statistic takes one value for each feature, {@link io.moraine.weights.SpatialWeights} in the same order, and
 * optionally an {@link Inference} that sets the permutations, the alternative and the significance level.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[] values = {1, 2, 4, 9, 7, 7};
 * Moran moran = Autocorrelation.moran(values, weights, Inference.defaults().permutations(9999));
 * double index = moran.summary().moranI();
 * double p = moran.test().pPermutation();
 * double[] localP = moran.localTest().pPermutation();
 * }</pre>
 *
 * <h2>Where to start</h2>
 *
 * <ul>
 *   <li>One variable: {@link Autocorrelation} gives Moran's I, Geary's C, the Getis–Ord statistics and LOSH.
 *       {@link Rates} prepares counts per head for them.
 *   <li>Classes: {@link JoinCounts}.
 *   <li>Two variables: {@link CrossCorrelation} and {@link Lee}.
 *   <li>Correlation against distance: {@link Correlogram}.
 *   <li>Residuals: fit a {@link Regression}, and pass it to {@link Autocorrelation#residuals}.
 *   <li>Several periods: {@link PanelCorrelation}, {@link Transitions} and {@link EmergingHotSpots}.
 *   <li>Teaching and simulation: {@link MoranRoutes} and {@link PowerStudy}.
 * </ul>
 *
 * <h2>Reading a result</h2>
 *
 * <p>Where a statistic has them, {@code summary()} is a record of its global numbers, {@code test()} is its global
 * test, {@code indices()} are its local indices and {@code localTest()} tests those. On {@link LocalAssociation},
 * {@link LocalJoins} and {@link EmergingHotSpots}, which are local throughout, {@code test()} is the local test too.
 *
 * <p>{@code pAnalytic()} is always a p-value from a theoretical distribution, and {@code pPermutation()} always one
 * from random draws; each is NaN if there is none. Plain {@code p()} is the analytic p-value on a summary, but on a
 * test it is the permutation p-value if there is one.
 *
 * <p>In formulas, n is the number of features, W the weights after their normalisation, S0 the sum of all of W, and z
 * the standard scores of a variable. Under randomisation, every arrangement of the observed values over the features is
 * equally likely.
 *
 * <h2>Degenerate input</h2>
 *
 * <ul>
 *   <li>Data that cannot be analysed throw {@link io.moraine.InputException}: fewer than four features, an array of the
 *       wrong length, a constant variable, an infinite value, or weights without any link.
 *   <li>NaN is refused too, except that {@link Transitions}, {@link EmergingHotSpots} and {@link Rates} take it as
 *       missing. Elsewhere, leave the feature out with {@link io.moraine.weights.SpatialWeights#subset}.
 *   <li>An isolate, a feature without neighbours, stays in the mean, the variance and n, except in {@link Losh}. Its
 *       local z-score and p-value are NaN.
 *   <li>A global statistic that is undefined or cannot vary, as under weights that link every pair equally, has NaN for
 *       its z-score and p-values. A local statistic that cannot vary has a z-score of NaN and a p-value of 1.
 *   <li>A draw that equals the observed statistic to within rounding counts in both tails, so ties do not make binary
 *       or count data significant.
 *   <li>A null argument to a method throws {@link NullPointerException}.
 * </ul>
 *
 * <p>{@link Rates} and {@link MoranRoutes} check less than this, as their factory methods describe.
 *
 * <h2>Threads and copies</h2>
 *
 * <p>Results and options are safe to use from several threads, and the same seed gives the same numbers on any number
 * of threads. Many tests run only when they are first read. A result returns a new copy of an array on each call, so
 * keep the array rather than ask again for each element. The exception is {@link CurveTest.Departures}, whose arrays
 * are shared.
 */
@NullMarked
package io.moraine.statistics;

import org.jspecify.annotations.NullMarked;
