package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.Progress;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights of a result outlive the progress of the run that built them. */
class WeightsAfterCancelTest extends MethodTest {
    private static final class Switch implements Progress {
        private volatile boolean cancelled;

        @Override
        public void update(String phase, double fraction) {}

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"queen", "power", "queen*economic:GRP_PC", "power*economic:GRP_PC"})
    void ofOneIndex(String weights) throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        assertLagSurvives(options -> Moraine.moran(features, "URBAN", options.weights(weights)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"queen", "power", "queen*economic:GRP_PC", "power*economic:GRP_PC"})
    void ofATableOfIndices(String weights) throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        assertLagSurvives(options -> Moraine.moran(features, List.of("URBAN", "GRP_PC"), options.weights(weights)));
    }

    private static void assertLagSurvives(Function<Options, Result<?>> analysis) {
        SpatialWeights unwatched =
                analysis.apply(Options.defaults()).spatialWeights().orElseThrow();
        double[] values = IntStream.range(0, unwatched.size()).asDoubleStream().toArray();
        var progress = new Switch();
        Result<?> askedBefore = analysis.apply(Options.defaults().progress(progress));
        Result<?> askedAfter = analysis.apply(Options.defaults().progress(progress));
        SpatialWeights kept = askedBefore.spatialWeights().orElseThrow();

        progress.cancelled = true;

        assertThat(kept.lag(values)).containsExactly(unwatched.lag(values));
        assertThat(askedAfter.spatialWeights().orElseThrow().lag(values)).containsExactly(unwatched.lag(values));
    }
}
