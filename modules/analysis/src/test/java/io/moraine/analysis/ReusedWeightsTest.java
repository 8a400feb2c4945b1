package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.MoranSummary;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Weights that a program builds once and hands to the analyses. */
class ReusedWeightsTest extends MethodTest {
    private static List<Geometry> geometries(SimpleFeatureCollection features) {
        return DataUtilities.list(features).stream()
                .map(feature -> (Geometry) feature.getDefaultGeometry())
                .toList();
    }

    @Test
    void arraysAndFeaturesGiveSpdepsIndex() throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        double[] values = numbers(rows(features), "GRP_PC");

        SpatialWeights w = SpatialWeights.queen(geometries(features)).normalized(Normalization.ROW);
        int[] next = w.neighbours(0);
        var moran = Autocorrelation.moran(values, w);
        double index = moran.summary().moranI();
        Result<MoranSummary> result =
                Moraine.moran(features, "GRP_PC", Options.defaults().weights(w));

        assertThat(Arrays.stream(next).mapToObj(texts(rows(features), "NAME")::get))
                .containsExactly("Tianjin", "Hebei");
        assertThat(index).isCloseTo(0.42665717647, within(5e-12));
        assertThat(result.summary()).isEqualTo(moran.summary());
    }

    @Test
    void twentyFieldsShareOneBuild() throws IOException {
        var random = new Random(1);
        List<String> fields = IntStream.range(0, 20).mapToObj(k -> "F" + k).toList();
        write(
                "a.geojson",
                row(Stream.generate(() -> fields.stream()
                                .map(f -> "'" + f + "':" + random.nextInt(100))
                                .collect(Collectors.joining(",")))
                        .limit(40)
                        .toArray(String[]::new)));
        SimpleFeatureCollection features = Samples.read(file("a.geojson"));
        Set<String> building = ConcurrentHashMap.newKeySet();
        SpatialWeights w =
                SpatialWeights.queen(Places.of(geometries(features)).progress((phase, done) -> building.add(phase)));
        Set<String> phasesOfBuilding = Set.copyOf(building);
        building.clear();
        Options shared = Options.defaults().weights(w).progress((phase, done) -> building.add(phase));
        for (String field : fields) {
            Result<MoranSummary> result = Moraine.moran(features, field, shared);
            assertThat(result.spatialWeights()).containsSame(w);
            assertThat(rows(result.features()))
                    .isEqualTo(rows(Moraine.moran(features, field).features()));
        }
        assertThat(building).isNotEmpty().doesNotContainAnyElementsOf(phasesOfBuilding);
    }

    @Test
    void weightsWithIdsFollowTheirFeaturesAndOthersMustFit() throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        List<SimpleFeature> list = new ArrayList<>(DataUtilities.list(features));
        Collections.reverse(list);
        var reversed = new ListFeatureCollection(features.getSchema(), list);
        SpatialWeights named = Moraine.weights(features, Options.defaults().id("NAME"))
                .spatialWeights()
                .orElseThrow();
        assertThat(Moraine.moran(reversed, "GRP_PC", Options.defaults().weights(named))
                        .summary()
                        .moranI())
                .isCloseTo(0.28229265027, within(5e-12));

        SpatialWeights fromZero =
                named.withIds(IntStream.range(0, 29).mapToObj(Integer::toString).toList(), null);
        assertThatThrownBy(() -> Moraine.moran(
                        features,
                        "URBAN",
                        Options.defaults()
                                .weights(fromZero.subset(IntStream.range(1, 29).toArray()))))
                .hasMessageContaining("do not show which features");

        SpatialWeights plain = SpatialWeights.queen(geometries(features));
        assertThat(Moraine.moran(
                                features, "URBAN", Options.defaults().id("NAME").weights(plain))
                        .warnings()
                        .toString())
                .contains("by position");
        Options richer = Options.defaults().where("GRP_PC > 28000");
        assertThat(Moraine.moran(features, "URBAN", richer.weights(plain)).summary())
                .isEqualTo(Moraine.moran(features, "URBAN", richer).summary());
        assertThatThrownBy(() -> Moraine.moran(
                        features, "URBAN", Options.defaults().weights(plain.subset(new int[] {0, 1, 2, 3}))))
                .hasMessageContaining("for 4 features, but provinces has 29");
    }

    @Test
    void aProgramIsToldOfOptionsInItsOwnTerms() throws IOException {
        assertThat(run("moran" + PROVINCES + "--field URBAN --correction bonferroni")
                        .warnings()
                        .toString())
                .contains("Options.set(\"permutations\", \"1159\")")
                .doesNotContain("--");
    }
}
