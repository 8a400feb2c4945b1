package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.analysis.Moraine;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Normalization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.WKBReader;

/**
 * Against GDAL, spdep and libpysal as Debian packages them: we read what they read and write, and they read what we
 * write.
 */
@Tag("peers")
class PeerFilesTest extends FileTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String SCRIPT =
            ROOT.resolve("modules/formats/src/test/resources/peers.py").toString();

    private static List<Path> examples(String pattern) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder :
                List.of("/usr/lib/R/site-library/spData", "/usr/lib/python3/dist-packages/libpysal/examples")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.filter(file -> file.toString().matches("(?i).*\\.(" + pattern + ")"))
                        .sorted()
                        .forEach(found::add);
            }
        }
        assertThat(found).hasSizeGreaterThan(15);
        return found;
    }

    static List<Path> layers() throws IOException {
        return examples("shp|gpkg|json|geojson|zip");
    }

    static List<Path> weights() throws IOException {
        return examples("gal|gwt");
    }

    private void assertReadsAsGdalDoes(Path file, SimpleFeatureCollection features) throws Exception {
        Layer layer = Layer.of(features);
        JsonNode theirs = parse(peer(
                PYTHON,
                SCRIPT,
                "layer",
                file.toString(),
                Layer.of(Layers.read(file)).encoding().name()));
        assertThat(layer.size()).isEqualTo(theirs.size());
        for (int row = 0; row < layer.size(); row++) {
            JsonNode values = theirs.get(row).get("values");
            assertThat(layer.columns()).hasSize(values.size());
            for (int c = 0; c < values.size(); c++) {
                Column column = layer.columns().get(c);
                JsonNode value = values.get(c);
                if (column.get(row) instanceof Boolean flag) {
                    assertThat(value.asText()).isIn(flag ? List.of("T", "true", "1") : List.of("F", "false", "0"));
                } else if (value.isNumber()) {
                    assertThat(column.number(row))
                            .as("%s %s", column.name(), row)
                            .isEqualTo(value.asDouble());
                } else {
                    assertThat(Objects.requireNonNullElse(column.text(row), "").strip())
                            .as("%s %s", column.name(), row)
                            .isEqualTo(value.isNull() ? "" : value.asText().strip());
                }
            }
            JsonNode wkb = theirs.get(row).get("wkb");
            assertThat(canonical(layer.geometry(row)))
                    .as("geometry %s", row)
                    .isEqualTo(canonical(
                            wkb.isNull()
                                    ? null
                                    : new WKBReader(new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY))
                                            .read(WKBReader.hexToBytes(wkb.asText()))));
        }
    }

    /** The area, and every vertex in sorted order: the same whatever the order and winding of the rings. */
    private static List<String> canonical(Geometry geometry) {
        return geometry == null || geometry.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(Formatting.number(geometry.getArea(), 6)),
                                Arrays.stream(geometry.getCoordinates())
                                        .map(c -> c.x + " " + c.y + " " + c.getZ() + " " + c.getM())
                                        .sorted())
                        .toList();
    }

    @ParameterizedTest
    @MethodSource("layers")
    void everyExampleLayerReadsAsInGdal(Path file) throws Exception {
        assertReadsAsGdalDoes(file, Layers.read(file));
    }

    static List<String> links(Path file) {
        PairList pairs = PairList.of(Layer.of(WeightsFiles.read(file)), "weight");
        return IntStream.range(0, pairs.from().length)
                .mapToObj(k -> pairs.ids().get(pairs.from()[k]) + " "
                        + pairs.ids().get(pairs.to()[k]) + " " + pairs.values()[k])
                .sorted()
                .toList();
    }

    private List<String> libpysalLinks(Path file) throws Exception {
        return peer(PYTHON, SCRIPT, "weights", file.toString())
                .lines()
                .map(line -> line.split(" "))
                .map(link -> link[0] + " " + link[1] + " " + Double.valueOf(link[2]))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("weights")
    void everyExampleWeightsFileReadsAsInLibpysal(Path file) throws Exception {
        assertThat(links(file)).isNotEmpty().isEqualTo(libpysalLinks(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT (1 2)",
                "POINT ZM (1 2 3 4)",
                "MULTIPOINT Z (1 2 3, 4 5 6)",
                "LINESTRING M (1 2 3, 4 5 6)",
                "MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))",
                "MULTIPOLYGON ZM (((0 0 1 2, 9 9 5 6, 9 0 3 4, 0 0 1 2)), ((20 0 1 1, 21 1 1 1, 21 0 1 1, 20 0 1 1)))",
                "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)), ((20 0, 21 0, 21 1, 20 0)))"
            })
    void everyKindOfGeometryPassesBetweenGdalsFormatsAndOurs(String wkt) throws Exception {
        write("a.csv", "WKT,名称,N\n\"" + wkt + "\",北京,3000000001\n,b,\n");
        for (String format : List.of("shp", "gpkg")) {
            peer("ogr2ogr \"@数据 a." + format
                    + "\" @a.csv -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES -a_srs EPSG:32633"
                    + (format.equals("shp") ? " -lco ENCODING=GBK" : ""));
            SimpleFeatureCollection read = Layers.read(file("数据 a." + format));
            assertReadsAsGdalDoes(file("数据 a." + format), read);
            Path other = file("from-" + format + (format.equals("shp") ? ".gpkg" : ".shp"));
            Layers.write(read, other);
            assertReadsAsGdalDoes(other, read);
            assertThat(peer("gdalsrsinfo -e -o epsg " + other)).contains("EPSG:32633");
        }
        peer(PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", "from-shp.gpkg");
    }

    @ParameterizedTest
    @CsvSource({"shp,shp", "shp,geojson", "shp,gpkg", "geojson,shp", "geojson,geojson", "geojson,gpkg"})
    void ogrinfoReadsOurOutputs(String from, String to) throws Exception {
        Layers.write(
                Moraine.moran(
                                Layers.read(data("china/provinces." + from)),
                                "GRP_PC",
                                DEFAULTS.normalize(Normalization.ROW))
                        .features(),
                file("out." + to));
        assertThat(peer("ogrinfo -al -geom=SUMMARY @out." + to))
                .contains(
                        "Feature Count: 29",
                        "WGS 84",
                        "NAME (String) = Inner Mongolia",
                        "LISA (Real) = 2.2894729939",
                        "QUADRANT (String) = H-H",
                        "URBAN (Real) = 86.2");
    }

    @Test
    void aLayerOfGdalsGeoPackageIsReplacedAndTheOtherKept() throws Exception {
        peer("ogr2ogr @g.gpkg" + PROVINCES + "-nln g -nlt MULTIPOLYGON -t_srs EPSG:3857");
        peer("ogr2ogr -update @g.gpkg data/spdep/columbus.shp -nln other");
        Layers.replace(
                Moraine.moran(Layers.read(file("g.gpkg"), PLAIN.layer("g")), "URBAN")
                        .features(),
                file("g.gpkg"));
        peer(PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", "g.gpkg");
        assertThat(peer("ogrinfo -al -so @g.gpkg"))
                .contains("Feature Count: 49", "Feature Count: 29", "LISA: Real", "Pseudo-Mercator");
        Layers.write(Layers.read(file("g.gpkg"), PLAIN.layer("g")), file("back.geojson"));
        Envelope extent =
                Layers.read(ROOT.resolve("test-data/china/provinces.shp")).getBounds();
        assertThat(Layers.read(file("back.geojson")).getBounds().centre().distance(extent.centre()))
                .isLessThan(1e-9);
    }

    @Test
    void spdepAndLibpysalReadOurWeights() throws Exception {
        for (String format : List.of("gal", "gwt", "mtx")) {
            WeightsFiles.write(
                    Moraine.weights(Layers.read(data("spdep/columbus.shp")), DEFAULTS)
                            .spatialWeights()
                            .orElseThrow(),
                    file("w." + format));
        }
        for (String format : List.of("gal", "gwt", "mtx")) {
            assertThat(libpysalLinks(file("w." + format)))
                    .as(format)
                    .hasSize(236)
                    .isEqualTo(links(file("w.gal")));
        }
        assertThat(
                        peer(
                                "Rscript",
                                "-e",
                                "suppressMessages(library(spdep)); nb <- poly2nb(st_read('" + ROOT
                                        + "/test-data/spdep/columbus.shp', quiet = TRUE));"
                                        + "cat(all(unlist(read.gal('w.gal')) == unlist(nb)), all(unlist(read.gwt2nb('w.gwt')) == unlist(nb)))"))
                .isEqualTo("TRUE TRUE");
    }
}
