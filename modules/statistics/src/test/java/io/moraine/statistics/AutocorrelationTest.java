package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.InputException;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The entry points as a user calls them. */
class AutocorrelationTest {
    private static final List<Geometry> ROW_OF_SQUARES = IntStream.range(0, 4)
            .mapToObj(i -> new GeometryFactory().toGeometry(new Envelope(i, i + 1, 0, 1)))
            .toList();

    @Test
    void moransIFromGeometriesAndAnArray() {
        SpatialWeights w = SpatialWeights.queen(ROW_OF_SQUARES).normalized(Normalization.ROW);
        // The deviations are -3, -2, 0 and 5, and their neighbours' means -2, -1.5, 1.5 and 0.
        assertThat(Autocorrelation.moran(new double[] {1, 2, 4, 9}, w).summary().moranI())
                .isCloseTo(9 / 38.0, within(1e-15));
    }

    @Test
    void changingAnArrayOfAResultChangesNoLaterStatistic() {
        SpatialWeights w = SpatialWeights.queen(ROW_OF_SQUARES);
        Regression regression = Regression.of(new double[] {9, 2, 4, 1}, new double[] {1, 2, 3, 5});
        Moran moran = Autocorrelation.moran(regression.residuals(), w);
        double[] before = moran.residuals();
        Arrays.fill(regression.residuals(), 0);
        Arrays.fill(moran.local().scores(), 0);
        assertThat(moran.residuals()).isEqualTo(before);
        assertThat(Autocorrelation.moran(regression.residuals(), w).summary()).isEqualTo(moran.summary());
    }

    @Test
    void needsNoGeoTools() {
        assertThat(System.getProperty("java.class.path")).contains("jts-core").doesNotContain("geotools");
    }

    @Test
    void weightsAreBuiltOnceForTwentyVariablesOnSeveralThreads() {
        List<String> building = Collections.synchronizedList(new ArrayList<>());
        var random = new Random(1);
        Places places = RandomInputs.points(random, 200);
        SpatialWeights shared = SpatialWeights.power(places.progress((phase, done) -> building.add(phase)), 1)
                .normalized(Normalization.ROW);

        Stream.generate(() -> random.doubles(200).toArray()).limit(20).toList().parallelStream()
                .forEach(values -> assertThat(
                                Autocorrelation.moran(values, shared).summary())
                        .isEqualTo(Autocorrelation.moran(
                                        values, SpatialWeights.power(places, 1).normalized(Normalization.ROW))
                                .summary()));
        assertThat(building).containsExactly("Centroids", "Nearest neighbours", "Distance weights");
    }

    @Test
    void badValuesAreNamed() {
        SpatialWeights w = SpatialWeights.queen(ROW_OF_SQUARES);
        double[] good = {1, 2, 4, 9};
        Map.<String, Runnable>of(
                        "3 values for 4 features", () -> Autocorrelation.geary(new double[] {1, 2, 3}, w),
                        "Value 2 is NaN", () -> Autocorrelation.moran(new double[] {1, 2, Double.NaN, 4}, w),
                        "Every value is 0", () -> CrossCorrelation.of(good, new double[4], w),
                        "No feature has a neighbour",
                                () -> Autocorrelation.getis(good, SpatialWeights.ofMatrix(new double[4][4])),
                        "x0 fits y exactly", () -> Regression.of(good, good),
                        "each of the 2 periods",
                                () -> PanelCorrelation.of(
                                        new double[][] {good}, new double[][] {good}, SpaceTime.of(w, 1, 2)),
                        "ascending times", () -> SpaceTime.of(w, 2, 1))
                .forEach((message, call) -> assertThatThrownBy(call::run)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
