package io.moraine.statistics;

import static io.moraine.statistics.RandomInputs.ANALYTIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.Progress;
import io.moraine.support.Vectors;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The names and checks that all statistics share. */
class UniformApiTest {
    private static final Inference PERMUTED = Inference.defaults().permutations(99);

    private final Random random = new Random(5);
    private final SpatialWeights w = RandomInputs.lattice(5);
    private final double[] x = random.doubles(25).toArray();
    private final double[] y = random.doubles(25).toArray();
    private final int[] classes = random.ints(25, 0, 3).toArray();
    private final double[][] panel = {x, y, random.doubles(25).toArray()};
    private final double[][] other = {y, random.doubles(25).toArray(), x};
    private final SpaceTime spaceTime = SpaceTime.of(w, 1, 2, 3);
    private final Places places = RandomInputs.points(random, 25);
    private final Rings rings = Rings.of(0.2, 0.2, 4);

    private static double twoSided(double z) {
        return 2 * NormalDistribution.of(0, 1).cumulativeProbability(-Math.abs(z));
    }

    @Test
    void aGlobalTestKeepsItsAnalyticPValueWhenPermuted() {
        List<Function<Inference, Evidence>> tests = List.of(
                inference -> Autocorrelation.moran(x, w, inference).test(),
                inference -> JoinCounts.of(classes, w, inference).test(),
                inference -> CrossCorrelation.of(x, y, w, inference).test(),
                inference -> Lee.of(x, y, w, inference).test(),
                inference ->
                        PanelCorrelation.of(panel, other, spaceTime, inference).test(),
                inference -> Correlogram.of(x, places, rings, inference).test(),
                inference -> Correlogram.of(x, y, places, rings, inference).test());
        for (var test : tests) {
            Evidence permuted = test.apply(PERMUTED);
            Evidence analytic = test.apply(ANALYTIC);
            assertThat(permuted.pPermutation()).isBetween(0.0, 1.0).isEqualTo(permuted.p());
            assertThat(permuted.pAnalytic()).isEqualTo(analytic.p()).isEqualTo(analytic.pAnalytic());
            assertThat(analytic.pPermutation()).isNaN();
        }
    }

    @Test
    void aLocalTestKeepsItsAnalyticPValuesWhenPermuted() {
        List<Function<Inference, LocalTest>> tests = List.of(
                inference -> Autocorrelation.moran(x, w, inference).localTest(),
                inference -> Autocorrelation.geary(x, w, inference).localTest(),
                inference -> Autocorrelation.getis(x, w, inference).localTest(),
                inference -> Autocorrelation.jointGeary(panel, w, inference).localTest(),
                inference -> EmergingHotSpots.of(panel, spaceTime, inference).localTest(),
                inference -> PanelCorrelation.of(panel, other, spaceTime, inference)
                        .localTest()
                        .orElseThrow());
        for (var test : tests) {
            LocalTest permuted = test.apply(PERMUTED.alternative(Alternative.GREATER));
            LocalTest analytic = test.apply(ANALYTIC.alternative(Alternative.GREATER));
            assertThat(permuted.isAnalytic()).isFalse();
            assertThat(permuted.pPermutation()).isEqualTo(permuted.p());
            assertThat(permuted.pAnalytic()).isEqualTo(analytic.p()).isEqualTo(analytic.pAnalytic());
            assertThat(analytic.pPermutation()).containsOnly(Double.NaN);
        }
    }

    @Test
    void loshAndLocalJoinsAreAnalyticWhateverThePermutations() {
        for (LocalTest test : List.of(
                Autocorrelation.losh(x, w).localTest(),
                JoinCounts.of(classes, w).localTest())) {
            assertThat(test.isAnalytic()).isTrue();
            assertThat(test.pAnalytic()).isEqualTo(test.p());
            assertThat(test.pPermutation()).containsOnly(Double.NaN);
        }
    }

    @Test
    void theAnalyticPValueOfASummaryIsThatOfItsZ() {
        var moran = Autocorrelation.moran(x, w).summary();
        var geary = Autocorrelation.geary(x, w).summary();
        var getis = Autocorrelation.getis(x, w).summary();
        var joins = JoinCounts.of(classes, w).summary();
        var cross = CrossCorrelation.of(x, y, w).summary();
        var lee = Lee.of(x, y, w).summary();
        var errors = Autocorrelation.residuals(Regression.of(y, x), w).summary();
        double[] z = {moran.z(), geary.z(), getis.z(), joins.z(), cross.z(), lee.z(), errors.z()};
        double[] p = {
            moran.pAnalytic(),
            geary.pAnalytic(),
            getis.pAnalytic(),
            joins.pAnalytic(),
            cross.pAnalytic(),
            lee.pAnalytic(),
            errors.pAnalytic()
        };
        assertThat(p)
                .containsExactly(Arrays.stream(z).map(UniformApiTest::twoSided).toArray(), within(1e-12));
        assertThat(errors.pPermutation()).isNaN();
        Transitions transitions = Transitions.of(panel, w);
        assertThat(transitions.summary().pPermutation())
                .isEqualTo(transitions.test().p());
        assertThat(transitions.summary().pAnalytic()).isNaN();
    }

    @Test
    void theSummaryOfJoinsCountsThoseWithinAClass() {
        SpatialWeights row = SpatialWeights.band(Places.of(Vectors.of(6, i -> i), new double[6]), 1);
        JoinSummary summary = JoinCounts.of(new int[] {0, 0, 0, 1, 1, 2}, row).summary();
        assertThat(summary.classes()).isEqualTo(3);
        assertThat(summary.joins()).isCloseTo(3, within(1e-12));
        // Each of the five joins is one of 15 pairs, of which four are alike.
        assertThat(summary.expected()).isCloseTo(5 * 4 / 15.0, within(1e-12));
    }

    @Test
    void theSharedNamesLeadToTheSameResultsAsTheSpecificOnes() {
        Moran moran = Autocorrelation.moran(x, w);
        assertThat(moran.localTest())
                .isSameAs(moran.local().test())
                .isSameAs(moran.local().localTest());
        assertThat(moran.scores()).containsExactly(RandomInputs.scores(x, 25), within(1e-12));
        assertThat(Vectors.sum(moran.indices()) / 25).isCloseTo(moran.summary().moranI(), within(1e-12));
        Getis getis = Autocorrelation.getis(x, w);
        assertThat(getis.localTest()).isSameAs(getis.giTest());
        CrossCorrelation cross = CrossCorrelation.of(x, y, w);
        assertThat(cross.localTest()).isSameAs(cross.xy().test());
        assertThat(cross.indices()).isEqualTo(cross.xy().indices());
        ResidualCorrelation errors = Autocorrelation.residuals(Regression.of(y, x), w);
        assertThat(errors.localTest()).isSameAs(errors.local().test());
        assertThat(errors.indices()).isEqualTo(errors.local().indices());
        JoinCounts joins = JoinCounts.of(classes, w);
        assertThat(joins.localTest(1).p()).isEqualTo(joins.local(1).localTest().p());
    }

    @Test
    void shorterOverloadsUseTheDefaults() {
        Inference defaults = Inference.defaults();
        assertThat(Correlogram.of(x, places, rings).summary())
                .isEqualTo(Correlogram.of(x, places, rings, defaults).summary());
        assertThat(Correlogram.of(x, y, places, rings).summary())
                .isEqualTo(Correlogram.of(x, y, places, rings, defaults).summary());
        assertThat(Transitions.of(panel, w, PERMUTED).summary())
                .isEqualTo(Transitions.of(panel, w, 4, PERMUTED).summary());
        assertThat(EmergingHotSpots.of(panel, spaceTime, PERMUTED).test().p())
                .isEqualTo(EmergingHotSpots.of(panel, spaceTime, Window.PERIOD, PERMUTED)
                        .test()
                        .p());
        var scenarios = List.of(new PowerStudy.Scenario(0.5, 0.5, 1, false));
        assertThat(PowerStudy.of(spaceTime).run(scenarios, 2))
                .isEqualTo(PowerStudy.of(spaceTime, defaults).run(scenarios, 2));
        assertThat(PowerStudy.of(x, spaceTime).run(scenarios, 2))
                .isEqualTo(PowerStudy.of(x, spaceTime, defaults).run(scenarios, 2));
    }

    private List<Object> samples() {
        Moran moran = Autocorrelation.moran(x, w);
        Correlogram correlogram = Correlogram.of(x, places, rings);
        PanelCorrelation correlation = PanelCorrelation.of(panel, other, spaceTime);
        Transitions transitions = Transitions.of(panel, w);
        JoinCounts joins = JoinCounts.of(classes, w);
        Regression regression = Regression.of(y, x);
        return List.of(
                moran,
                moran.test(),
                moran.local(),
                moran.localTest(),
                Autocorrelation.moran(x, w, ANALYTIC).test().approximation().orElseThrow(),
                Autocorrelation.geary(x, w),
                Autocorrelation.jointGeary(panel, w),
                Autocorrelation.getis(x, w),
                Autocorrelation.losh(x, w),
                regression,
                Autocorrelation.residuals(regression, w),
                CrossCorrelation.of(x, y, w),
                Lee.of(x, y, w),
                joins,
                joins.local(),
                correlogram,
                correlogram.test(),
                correlogram.test().rings(),
                correlogram.envelope(Correlogram.Curve.DENSITY).orElseThrow(),
                correlation,
                correlation.xy(),
                correlation.test(),
                transitions,
                transitions.markov(),
                EmergingHotSpots.of(panel, spaceTime),
                Rates.of(x, y),
                MoranRoutes.of(x, RandomInputs.matrix(random, 25, true)),
                PowerStudy.of(spaceTime),
                rings,
                spaceTime,
                PERMUTED);
    }

    @Test
    void resultsAndOptionsPrintTheirContents() {
        for (Object sample : samples()) {
            assertThat(sample.toString())
                    .startsWith(sample.getClass().getSimpleName() + "[")
                    .doesNotContain("@");
        }
        assertThat(rings).hasToString("Rings[first=0.2, step=0.2, count=4, diagonal=false, variableTotal=false]");
        assertThat(PERMUTED.seed(7).toString()).contains("permutations=99", "seed=7", "alternative=default");
    }

    @Test
    void printingRunsNoPermutations() {
        List<String> phases = Collections.synchronizedList(new ArrayList<>());
        Inference watched = PERMUTED.progress((phase, done) -> phases.add(phase));
        List<Object> lazy = List.of(
                Autocorrelation.moran(x, w, watched),
                CrossCorrelation.of(x, y, w, watched),
                Lee.of(x, y, w, watched),
                Correlogram.of(x, places, rings, watched));
        phases.clear();
        assertThat(lazy.toString()).isNotEmpty();
        assertThat(phases).isEmpty();
    }

    @Test
    void everyPublicMethodRefusesNullByName() {
        List<Object> objects = new ArrayList<>(samples());
        objects.addAll(List.of(
                Quadrant.LOW_LOW,
                Correlogram.Curve.CUMULATIVE,
                Window.ALL,
                w,
                places,
                x,
                panel,
                classes,
                "y",
                List.of(),
                Progress.NONE));
        Function<Class<?>, Object> sample = type -> type.isPrimitive()
                ? Array.get(Array.newInstance(type, 1), 0)
                : objects.stream().filter(type::isInstance).findFirst().orElse(null);
        List<Method> methods = Stream.concat(
                        Stream.of(Autocorrelation.class), objects.stream().map(Object::getClass))
                .filter(type -> type.getPackage() == Moran.class.getPackage())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> !List.of("equals", "valueOf").contains(method.getName()))
                .toList();
        assertThat(methods).hasSizeGreaterThan(100);
        for (Method method : methods) {
            Class<?>[] types = method.getParameterTypes();
            for (int k = 0; k < types.length; k++) {
                if (!types[k].isPrimitive()) {
                    Object[] arguments = Stream.of(types).map(sample).toArray();
                    arguments[k] = null;
                    assertThatThrownBy(
                                    () -> method.invoke(sample.apply(method.getDeclaringClass()), arguments),
                                    "%s",
                                    method)
                            .cause()
                            .isInstanceOf(NullPointerException.class)
                            .hasMessageMatching("[a-z]+");
                }
            }
        }
    }
}
