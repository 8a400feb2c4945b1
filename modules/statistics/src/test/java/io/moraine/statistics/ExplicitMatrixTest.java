package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.internal.Curves;
import io.moraine.statistics.internal.DurbinWatson;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each shortcut against the matrices that it avoids building. */
class ExplicitMatrixTest {
    @Property(tries = 20, seed = "1")
    void theFourRoutesAgree(@ForAll long seed) {
        var random = new Random(seed);
        double[][] v = RandomInputs.matrix(random, 12, false);
        double[] x = random.doubles(12).toArray();
        double[] z = RandomInputs.scores(x, 12);
        double expected = RandomInputs.form(z, v, z) / RandomInputs.total(v, 12);
        MoranRoutes routes = MoranRoutes.of(x, v);
        assertThat(new double[] {
                    routes.threeStep(),
                    routes.trace(),
                    routes.eigenvalue(),
                    routes.regression(),
                    routes.standardDeviation(),
                    Autocorrelation.moran(x, SpatialWeights.ofMatrix(v), RandomInputs.ANALYTIC)
                            .summary()
                            .moranI()
                })
                .containsOnly(new double[] {expected}, within(1e-12));
    }

    @Property(tries = 30, seed = "2")
    void thePanelIndexEqualsTheKroneckerProduct(@ForAll long seed, @ForAll Dependence dependence) {
        var random = new Random(seed);
        int n = 7;
        double[] times = {1, 2, 3, 5, 9};
        int lag = 1 + random.nextInt(3);
        double[][] v = RandomInputs.matrix(random, n, false);
        double[][] x =
                Stream.generate(() -> random.doubles(n).toArray()).limit(5).toArray(double[][]::new);
        double[][] y =
                Stream.generate(() -> random.doubles(n).toArray()).limit(5).toArray(double[][]::new);
        DMatrixRMaj time = CommonOps_DDRM.identity(5);
        for (int c = 0; c < 25 && (dependence == Dependence.BOTH || dependence == Dependence.TIME); c++) {
            time.set(c, Math.abs(times[c / 5] - times[c % 5]) <= lag ? 1 : 0);
        }
        DMatrixRMaj space = dependence == Dependence.BOTH || dependence == Dependence.SPACE
                ? new DMatrixRMaj(v)
                : CommonOps_DDRM.identity(n);
        DMatrixRMaj whole = CommonOps_DDRM.kron(time, space, null);
        Function<double[][], DMatrixRMaj> stack = panel -> new DMatrixRMaj(Arrays.stream(panel)
                .flatMapToDouble(p -> Arrays.stream(RandomInputs.scores(p, n - 1)))
                .toArray());
        double expected = CommonOps_DDRM.dot(stack.apply(x), CommonOps_DDRM.mult(whole, stack.apply(y), null))
                / CommonOps_DDRM.elementSum(whole);
        PanelAssociation association = PanelCorrelation.of(
                        x,
                        y,
                        SpaceTime.of(SpatialWeights.ofMatrix(v), times).lag(lag).dependence(dependence),
                        RandomInputs.ANALYTIC)
                .xy();
        assertThat(association.index()).isCloseTo(expected, within(1e-13));
        assertThat(Vectors.sum(association.unitIndices())).isCloseTo(expected, within(1e-13));
    }

    @Property(tries = 40, seed = "3")
    void theCorrelogramEqualsExplicitMatrices(
            @ForAll long seed,
            @ForAll boolean diagonal,
            @ForAll boolean variable,
            @ForAll boolean cross,
            @ForAll boolean listed) {
        var random = new Random(seed);
        int n = 70;
        double[] x = random.doubles(n).toArray();
        double[] y = cross ? random.doubles(n).toArray() : x;
        // Whole numbers put many pairs exactly on a radius.
        double[][] given = IntStream.range(0, n)
                .mapToObj(i -> Vectors.of(n, j -> i == j ? 0 : 1 + random.nextInt(12)))
                .toArray(double[][]::new);
        Places places = listed
                ? Places.ofDistances(given)
                : Places.of(Vectors.of(n, i -> random.nextInt(12)), Vectors.of(n, i -> random.nextInt(12)));
        Rings rings = Rings.of(3, 2, 4).diagonal(diagonal).variableTotal(variable);
        Correlogram correlogram = cross
                ? Correlogram.of(x, y, places, rings, RandomInputs.ANALYTIC)
                : Correlogram.of(x, places, rings, RandomInputs.ANALYTIC);
        double[] zx = RandomInputs.scores(x, n);
        double[] zy = RandomInputs.scores(y, n);
        double[] u = Vectors.scaled(x, 1 / Arrays.stream(x).sum());
        for (int k = 0; k < 4; k++) {
            double r = rings.radii()[k];
            double inner = k == 0 ? -1 : r - 2;
            double[][] v = IntStream.range(0, n)
                    .mapToObj(i -> Vectors.of(n, j -> (i == j ? diagonal : places.distance(i, j) <= r) ? 1 : 0))
                    .toArray(double[][]::new);
            double[][] ring = IntStream.range(0, n)
                    .mapToObj(i -> Vectors.of(n, j -> i != j && places.distance(i, j) > inner ? v[i][j] : 0))
                    .toArray(double[][]::new);
            double total = variable ? RandomInputs.total(v, n) : n * (diagonal ? n : n - 1);
            double squares = IntStream.range(0, n * n)
                    .mapToDouble(c -> v[c / n][c % n] * Math.pow(zx[c / n] - zx[c % n], 2))
                    .sum();
            double score = cross
                    ? CrossCorrelation.of(x, y, SpatialWeights.ofMatrix(ring), RandomInputs.ANALYTIC)
                            .shuffleTest()
                            .z()
                    : Autocorrelation.moran(x, SpatialWeights.ofMatrix(ring), RandomInputs.ANALYTIC)
                            .summary()
                            .z();
            assertThat(new double[] {
                        correlogram.pairs()[k],
                        correlogram.curve(Correlogram.Curve.CUMULATIVE)[k],
                        correlogram.geary()[k],
                        correlogram.getis()[k],
                        correlogram.ringIndices()[k],
                        correlogram.ringScores()[k]
                    })
                    .containsExactly(
                            new double[] {
                                RandomInputs.total(v, n),
                                RandomInputs.form(zx, v, zy) / total,
                                squares / 2 / total * (n - 1) / n,
                                RandomInputs.form(u, v, u) / total,
                                RandomInputs.form(zx, ring, zy) / RandomInputs.total(ring, n),
                                score
                            },
                            within(1e-11));
        }
    }

    @Test
    void theEnvelopeHoldsAboutNinetyFivePercentOfRandomFunctions() {
        var random = new Random(1);
        Places points = RandomInputs.points(random, 40);
        double outside = IntStream.range(0, 200)
                .mapToDouble(seed -> {
                    var correlogram = Correlogram.of(
                            random.doubles(40).toArray(),
                            points,
                            Rings.of(0.1, 0.1, 8),
                            RandomInputs.inference(199, seed, Alternative.TWO_SIDED));
                    Correlogram.Envelope envelope =
                            correlogram.envelope(Correlogram.Curve.DENSITY).orElseThrow();
                    double[] density = correlogram.curve(Correlogram.Curve.DENSITY);
                    return IntStream.range(0, 8)
                                    .filter(k -> density[k] < envelope.low()[k] || density[k] > envelope.high()[k])
                                    .count()
                            / 8.0;
                })
                .average()
                .orElseThrow();
        assertThat(outside).isBetween(0.035, 0.065);
    }

    @Test
    void thePartialFunctionEndsWhereTheEquationsTurnSingular() {
        double[] partial = Curves.partial(new double[] {0.5, 1, 0.5, 1});
        assertThat(Arrays.copyOf(partial, 2)).containsExactly(0.5, 1);
        assertThat(Arrays.stream(partial).skip(2)).allMatch(value -> value.isNaN());
    }

    @Test
    void thePartialFunctionEndsBeforeItWouldPassOne() {
        // The second would be (-0.5 - 0.8²) / (1 - 0.8²), or -3.2.
        assertThat(Curves.partial(new double[] {0.8, -0.5, 0.1})).containsExactly(0.8, Double.NaN, Double.NaN);
    }

    /** Savin and White (1977), 5% points. */
    @ParameterizedTest
    @CsvSource({"6,2,0.610,1.400", "15,4,0.814,1.750", "50,3,1.462,1.628", "100,6,1.571,1.780", "200,2,1.758,1.779"})
    void durbinWatsonBoundsEqualThePublishedTables(int n, int coefficients, double lower, double upper) {
        assertThat(DurbinWatson.lowerBound(n, coefficients, 0.05)).isCloseTo(lower, within(0.001));
        assertThat(DurbinWatson.upperBound(n, coefficients, 0.05)).isCloseTo(upper, within(0.001));
    }

    @Test
    void durbinWatsonBoundsAreSmoothWhereTheApproximationBegins() {
        double extrapolated = 2 * DurbinWatson.lowerBound(402, 2, 0.05) - DurbinWatson.lowerBound(401, 2, 0.05);
        assertThat(DurbinWatson.lowerBound(403, 2, 0.05)).isCloseTo(extrapolated, within(1e-4));
    }

    @Test
    void theAllometricExponentEqualsThatOfChen2015() {
        double[] xOnY = {0.1704, 0.2940, 0.3031, 0.3015, 0.3431, 0.3499, 0.3750, 0.3756, 0.3710, 0.3623};
        double[] yOnX = {0.1540, 0.2450, 0.2544, 0.2576, 0.2846, 0.2975, 0.3056, 0.3133, 0.3139, 0.3189};
        // The inputs are Table 6, which is rounded to four places.
        assertThat(PowerLaw.fit(xOnY, yOnX).exponent()).isCloseTo(0.9133, within(5e-4));
    }

    @Test
    void aHugeMeanCostsNoAccuracy() {
        SpatialWeights w = RandomInputs.lattice(10);
        double[] x = new Random(1).ints(100, 0, 8).mapToDouble(k -> k / 4.0).toArray();
        double[] shifted = Vectors.of(100, i -> 1e9 + x[i]);
        assertThat(Autocorrelation.moran(shifted, w, RandomInputs.ANALYTIC)
                        .local()
                        .indices())
                .containsExactly(
                        Autocorrelation.moran(x, w, RandomInputs.ANALYTIC)
                                .local()
                                .indices(),
                        within(1e-12));
        // As the mean grows, G comes to depend on the values only through their product with the margins of W.
        double[] margins = Vectors.centred(WeightsInternals.matrix(w).margins());
        double limit = Vectors.dot(margins, RandomInputs.scores(x, 99)) / Math.sqrt(Vectors.dot(margins, margins));
        assertThat(Autocorrelation.getis(shifted, w, RandomInputs.ANALYTIC)
                        .summary()
                        .z())
                .isCloseTo(limit, within(1e-6));
    }
}
