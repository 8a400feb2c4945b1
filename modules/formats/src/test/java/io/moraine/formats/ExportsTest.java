package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.MoranSummary;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;

/** Weights for Stata and ArcGIS. {@link PeerWeightsTest} has other programs read them. */
class ExportsTest extends FileTest {
    private static final Options NESTED =
            DEFAULTS.weights("queen*mass:POPULATION").set("connect", "true");
    private final SimpleFeatureCollection regions = Layers.read(data("new-zealand/regions.shp"));

    private Result<MoranSummary> readBack(String name, Options options) {
        Result<MoranSummary> result = Moraine.moran(regions, "INCOME", options.weights(WeightsFiles.read(file(name))));
        assertThat(result.summary().moranI()).isCloseTo(index(regions, "INCOME", NESTED), within(1e-12));
        return result;
    }

    @Test
    @SuppressWarnings("deprecation")
    void theWayWithoutAResultWritesTheSameFile() throws IOException {
        var result = Moraine.weights(regions, NESTED.id("ID"));
        for (String format : List.of("gal", "gwt", "mtx", "swm", "csv")) {
            WeightsFiles.write(result, file("old." + format));
            WeightsFiles.write(
                    result.spatialWeights().orElseThrow(),
                    file("new." + format),
                    result.features().getSchema().getTypeName());
            assertThat(bytes("new." + format)).isEqualTo(bytes("old." + format));
        }
    }

    @Test
    void theHeaderNamesTheLayer() throws IOException {
        SpatialWeights weights = SpatialWeights.ofNeighbours(new int[][] {{1}, {0}});
        WeightsFiles.write(weights, file("w.gwt"), "New Zealand");
        assertThat(read("w.gwt")).startsWith("0 2 New_Zealand unknown\n");
        assertRefused(() -> WeightsFiles.write(weights, file("blank.gwt"), " "), "must not be blank");
    }

    @Test
    void aStataMatrixSaysItsOrderBothWays() throws IOException {
        assertThat(WeightsFiles.write(
                                Moraine.weights(regions, NESTED.id("NAME"))
                                        .spatialWeights()
                                        .orElseThrow(),
                                file("w.dta"))
                        .toString())
                .contains("by order alone", "NAME runs Northland, Auckland");
        assertThat(readBack("w.dta", DEFAULTS).warnings().toString()).contains("has no labels");
        Layer square = Layer.of(layer("w.dta"));
        Layers.write(
                Layer.table("t", 16, List.of(Fields.require(Layer.of(regions), "NAME")))
                        .with(square.columns()),
                file("named.dta"));
        assertThat(readBack("named.dta", DEFAULTS).warnings().toString()).doesNotContain("has no labels");
    }

    @Test
    void anArcGisMatrixNeedsWholeNumbers() throws IOException {
        assertThat(WeightsFiles.write(
                        Moraine.weights(regions, NESTED.id("ID"))
                                .spatialWeights()
                                .orElseThrow(),
                        file("w.swm")))
                .isEmpty();
        readBack("w.swm", DEFAULTS);
        assertRefused(
                () -> WeightsFiles.write(
                        Moraine.weights(regions, NESTED.id("NAME"))
                                .spatialWeights()
                                .orElseThrow(),
                        file("n.swm")),
                "whole numbers",
                "'Northland'");
    }

    @Test
    void aStataMatrixHasALimit() throws IOException {
        assertRefused(
                () -> WeightsFiles.write(SpatialWeights.mass(Vectors.of(11_001, i -> 1)), file("w.dta")),
                "at most 11,000");
    }

    @Test
    void aTextFieldOfAShapefileMakesBlocks() {
        assertThat(Moraine.weights(regions, DEFAULTS.weights("block:ISLAND"))
                        .weights()
                        .links())
                .isEqualTo(9 * 8 + 7 * 6);
    }
}
