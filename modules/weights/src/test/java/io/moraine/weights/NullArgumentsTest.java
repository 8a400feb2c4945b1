package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.List;
import org.junit.jupiter.api.Test;

class NullArgumentsTest {
    private final Places places = Places.of(new double[] {0, 1, 2}, new double[3]);
    private final SpatialWeights weights = SpatialWeights.band(places, 1);

    @Test
    void placesRefuseNullByName() {
        assertThatNullPointerException().isThrownBy(() -> Places.of(null)).withMessage("geometries");
        assertThatNullPointerException()
                .isThrownBy(() -> Places.ofLonLat(new double[1], null))
                .withMessage("latitude");
        assertThatNullPointerException()
                .isThrownBy(() -> Places.ofDistances(2, new int[] {0}, new int[] {1}, null))
                .withMessage("distances");
        assertThatNullPointerException().isThrownBy(() -> places.progress(null)).withMessage("progress");
    }

    @Test
    void weightsRefuseNullByName() {
        assertThatNullPointerException()
                .isThrownBy(() -> SpatialWeights.nearest(null, 1))
                .withMessage("places");
        assertThatNullPointerException()
                .isThrownBy(() -> SpatialWeights.kernel(places, null, 1))
                .withMessage("kernel");
        assertThatNullPointerException()
                .isThrownBy(() -> SpatialWeights.ofNeighbours(new int[][] {{1}, {0}}, null))
                .withMessage("weights");
        assertThatNullPointerException().isThrownBy(() -> weights.times(null)).withMessage("other");
        assertThatNullPointerException()
                .isThrownBy(() -> weights.normalized(null))
                .withMessage("normalization");
        assertThatNullPointerException().isThrownBy(() -> weights.lag(null)).withMessage("values");
    }

    @Test
    void theIdFieldMayBeNull() {
        assertThat(weights.withIds(List.of("a", "b", "c"), null).idField()).isEmpty();
    }
}
