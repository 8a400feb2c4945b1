package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.Progress;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.formats.Layers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What changes once a layer is too large for sums over every pair. */
class LargeLayerTest extends CommandTest {
    private void points(int n) throws IOException {
        var random = new Random(n);
        write(
                "points.csv",
                "x,y,v,one\n"
                        + IntStream.range(0, n)
                                .mapToObj(i -> {
                                    double x = random.nextDouble(1e5);
                                    return x + "," + random.nextDouble(1e5) + "," + (x / 1e5 + random.nextGaussian())
                                            + ",1";
                                })
                                .collect(Collectors.joining("\n")));
    }

    /** Gravity between masses of 1 is power, summed directly. */
    @ParameterizedTest
    @ValueSource(strings = {"total", "row"})
    void theFarFieldGivesTheIndexOfTheDirectSumsAndSaysSo(String normalization) throws IOException {
        points(10_001);
        String moran = "moran @points.csv --field v --permutations 0 --normalize " + normalization + " --weights ";
        JsonNode direct = json(moran + "gravity:one:1");
        JsonNode far = json(moran + "power");
        assertThat(far.get("moranI").asDouble()).isCloseTo(direct.get("moranI").asDouble(), within(1e-9));
        assertThat(far.get("z").asDouble()).isCloseTo(direct.get("z").asDouble(), within(1e-6));
        assertThat(run(moran + "power").out()).contains("Far field");
        assertThat(far.at("/weights/farField").asBoolean()).isTrue();
        assertThat(direct.get("weights").has("farField")).isFalse();
        assertThat(run(moran + "power --where \"x < 90000\"").out())
                .contains("Moran")
                .doesNotContain("Far field");
    }

    @Test
    void workOfMinutesIsAnnouncedBeforeItStarts() throws IOException {
        points(60_000);
        List<String> notices = new ArrayList<>();
        Options options = Options.defaults().threads(1).progress(new Progress() {
            @Override
            public void update(String phase, double fraction) {}

            @Override
            public void notice(String text) {
                notices.add(text);
            }

            @Override
            public boolean isCancelled() {
                return !notices.isEmpty();
            }
        });
        SimpleFeatureCollection layer = Layers.read(file("points.csv"));
        Moraine.moran(layer, "v", options.weights("power:1.5").permutations(0));
        assertThatThrownBy(() -> Moraine.moran(layer, "v", options.weights("gravity:one:1.5")))
                .isInstanceOf(CancellationException.class);
        assertThat(notices).singleElement().asString().matches("The next step will take about \\d+ minutes.*");
    }
}
