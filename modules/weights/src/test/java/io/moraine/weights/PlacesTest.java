package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlacesTest {
    @Test
    void theTextHasTheSizeAndTheChangedSettings() {
        Places places = Places.of(new double[] {0, 1, 2}, new double[3]);
        assertThat(places).hasToString("Places[3 features]");
        assertThat(places.snap(0.5).minDistance(2).maxLinks(10).threads(9999).progress((phase, fraction) -> {}))
                .hasToString("Places[3 features, snap=0.5, minDistance=2.0, maxLinks=10, threads=9999, progress]");
    }

    @Test
    void theTextNeedsNoValidCoordinates() {
        assertThat(Places.of(new double[] {Double.NaN}, new double[1])).hasToString("Places[1 feature]");
    }
}
