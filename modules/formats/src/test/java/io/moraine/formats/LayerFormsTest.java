package io.moraine.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.WeightsSummary;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Shapefiles and GeoJSON as people have them, and outputs that lose nothing. */
class LayerFormsTest extends FileTest {
    private static final String CLEAN = row("'V':1", "'V':2", "'V':4", "'V':9");
    /** Deviations -3, -2, 0 and 5 in a row. */
    private static final double INDEX = 4 / 38.0 * 6 / 3;

    private static final double PROVINCES_INDEX = 0.28229265027;

    static Stream<String> geoJsonForms() {
        String bare = CLEAN.substring(CLEAN.indexOf('\n') + 1, CLEAN.lastIndexOf('\n'));
        return Stream.of(
                "\uFEFF" + CLEAN,
                bare.replace(",\n", "\n"),
                "\u001E" + bare.replace(",\n", "\n\u001E"),
                "{\"features\":["
                        + bare.replaceAll("\"type\":\"Polygon\",(\"coordinates\":.*?]]])", "$1,\"type\":\"Polygon\"")
                        + "],\"type\":\"FeatureCollection\"}",
                CLEAN.replaceFirst("\"Polygon\",\"coordinates\":(.*?]]])", "\"MultiPolygon\",\"coordinates\":[$1]"),
                CLEAN.replaceFirst(
                        "(\\{\"type\":\"Polygon\".*?})",
                        "{\"type\":\"GeometryCollection\",\"geometries\":[$1,{\"type\":\"Point\",\"coordinates\":[0,0]}]}"),
                CLEAN.replace("\"V\":2", "\"V\":\"2\",\"N\":{\"a\":[1]}").replace("\"V\":4", "\"V\":4.0"),
                CLEAN.replaceAll("(\\d)]", "$1,7.5]"),
                CLEAN.replaceAll(",\\[\\d,0]]]", "]]"),
                CLEAN.replace(
                        "\n]}",
                        ",{\"type\":\"Feature\",\"properties\":null,\"geometry\":null},{\"type\":\"Feature\",\"properties\":{\"V\":5},\"geometry\":null}]}"),
                CLEAN.replaceAll("\\[(\\d),", "[500$1,"),
                CLEAN.replaceFirst(
                        "\\{",
                        "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32633\"}},"));
    }

    @ParameterizedTest
    @MethodSource("geoJsonForms")
    void everyFormOfGeoJsonGivesTheSameIndex(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16LE")) {
            Files.write(file("a.geojson"), text.getBytes(encoding));
            assertThat(index(layer("a.geojson"), "V")).isCloseTo(INDEX, within(1e-12));
        }
    }

    @Test
    void geoJsonComesBackWithEverythingItHad() throws IOException {
        write(
                "a.geojson",
                row(
                                "'V':1,'M':'x','N':{'a':[1,null]}",
                                "'V':2.5,'M':3",
                                "'V':4,'M':null,'B':123456789012345678901234567890",
                                "'V':1e-12,'M':true")
                        .replaceAll("(\\d)]", "$1,0.1]")
                        .replaceFirst(
                                "\\{",
                                "{\"name\":\"kept\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"EPSG:32633\"}},")
                        .replaceFirst("\"Feature\",", "\"Feature\",\"id\":\"007\",\"note\":[1],"));
        SimpleFeatureCollection analysed =
                Moraine.geary(layer("a.geojson"), "V", DEFAULTS).features();
        Layers.write(analysed, file("b.geojson"));
        JsonNode written =
                parse(read("b.geojson").replaceAll(",\"GEARY\":[^}]*", "").replaceAll("(\\d)\\.0,", "$1,"));
        assertThat(written).isEqualTo(parse(read("a.geojson")));
        Layers.write(analysed, file("b.shp"));
        Layers.write(layer("b.shp"), file("features.geojson"));
        assertThat(numbers(layer("b.shp"), "V")).containsExactly(1, 2.5, 4, 1e-12);
        assertThat(texts(layer("b.shp"), "id")).startsWith("007");
        // The origin of UTM zone 33 is on the equator, 500 km west of 15° east.
        assertThat(parse(read("features.geojson"))
                        .at("/features/0/geometry/coordinates/0/0/0/0")
                        .asDouble())
                .isCloseTo(10.5112561, within(1e-6));
    }

    @Test
    void aShapefileKeepsItsBytesEvenWhenWrittenOverItself() throws IOException {
        copyProvinces("p");
        write("p.qix", "stale");
        byte[] dbf = bytes("p.dbf");
        analysedInto("p.shp", layer("p.shp"), "GRP_PC");
        for (String part : List.of("shp", "shx", "prj", "cpg")) {
            assertThat(file("p." + part)).hasSameBinaryContentAs(ROOT.resolve("test-data/china/provinces." + part));
        }
        int length = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN).getChar(10);
        assertThat(new String(bytes("p.dbf"), ISO_8859_1))
                .contains(IntStream.range(0, 29)
                        .mapToObj(r -> new String(dbf, 193 + r * length, length, ISO_8859_1))
                        .toList());
        assertThat(file("p.qix")).doesNotExist();
    }

    @Test
    void shapefilesWithoutSidecarsInCapitalsOrZipped() throws IOException {
        copyProvinces("p");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file("p.zip")))) {
            for (String name : List.of("data/p.shp", "data/p.shx", "data/p.dbf", "__MACOSX/data/._p.shp")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(bytes("p." + FileNames.extension(name)));
            }
        }
        Files.move(file("p.shp"), file("MY MAP.SHP"));
        Files.move(file("p.dbf"), file("MY MAP.DBF"));
        assertThat(new double[] {
                    index(layer("MY MAP.SHP"), "GRP_PC"),
                    index(layer("p.zip"), "GRP_PC"),
                    index(analysedInto("q.shp", layer("p.zip"), "GRP_PC"), "GRP_PC")
                })
                .containsOnly(new double[] {PROVINCES_INDEX}, within(1e-10));
        Options power = DEFAULTS.weights("power");
        assertThat(Moraine.moran(layer("MY MAP.SHP"), "URBAN", power).warnings().toString())
                .contains("ReadOptions.crs (EPSG:4326)");
        assertThat(Moraine.moran(Layers.read(file("MY MAP.SHP"), PLAIN.crs("EPSG:4326")), "URBAN", power)
                        .toMap())
                .isEqualTo(Moraine.moran(provinces(), "URBAN", power).toMap());
    }

    /** Polygons from rings of x, y pairs, with junk between the records. */
    private void shapes(double[][]... polygons) throws IOException {
        ByteBuffer shp = ByteBuffer.allocate(9000).putInt(9994).position(100);
        ByteBuffer shx = ByteBuffer.allocate(100 + 8 * polygons.length)
                .putInt(9994)
                .putInt(24, 50 + 4 * polygons.length)
                .position(100);
        for (double[][] rings : polygons) {
            int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
            int words = rings.length == 0 ? 2 : 22 + 2 * rings.length + 8 * points;
            shx.putInt(shp.position() / 2).putInt(words);
            shp.order(ByteOrder.BIG_ENDIAN)
                    .putInt(1)
                    .putInt(words)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(rings.length == 0 ? 0 : 5);
            if (rings.length > 0) {
                shp.put(new byte[32]).putInt(rings.length).putInt(points);
            }
            for (int r = 0, start = 0; r < rings.length; start += rings[r++].length / 2) {
                shp.putInt(start);
            }
            Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(shp::putDouble);
            shp.putLong(-1);
        }
        Files.write(file("s.shp"), Arrays.copyOf(shp.putInt(32, 5).array(), shp.position()));
        Files.write(file("s.shx"), shx.array());
    }

    /** Fields as "NAME:type:width", and rows that begin with their deletion mark. */
    private void table(String encoding, int language, String fields, String... rows) throws IOException {
        String[] specs = fields.split(" ");
        ByteBuffer dbf = ByteBuffer.allocate(9000)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(3)
                .putInt(rows.length)
                .putShort((short) (33 + 32 * specs.length))
                .putShort((short) rows[0].getBytes(encoding).length)
                .put(29, (byte) language);
        for (int f = 0; f < specs.length; f++) {
            String[] spec = specs[f].split(":");
            dbf.put(32 + 32 * f, spec[0].getBytes(encoding))
                    .put(43 + 32 * f, (byte) spec[1].charAt(0))
                    .put(48 + 32 * f, Byte.parseByte(spec[2]));
        }
        dbf.position(32 + 32 * specs.length)
                .put((byte) '\r')
                .put(String.join("", rows).getBytes(encoding));
        Files.write(file("s.dbf"), Arrays.copyOf(dbf.array(), dbf.position()));
    }

    private static double[] square(double x, double y, double side) {
        return new double[] {x, y, x + side, y, x + side, y + side, x, y + side};
    }

    private void squares(int count) throws IOException {
        shapes(IntStream.range(0, count)
                .mapToObj(i -> new double[][] {square(i, 0, 1)})
                .toArray(double[][][]::new));
    }

    @Test
    void openRingsInAnyOrderAndWindingWithGapsAndNullShapes() throws Exception {
        shapes(
                new double[][] {square(1, 1, 2), square(9, 9, 1), square(0, 0, 4)},
                new double[][] {square(1.5, 1.5, 1)},
                new double[][] {},
                new double[][] {square(4, 0, 1)});
        table("UTF-8", 0, "V:N:1", " 1", " 2", " 3", " 4");
        assertThat(Layer.of(Layers.read(file("s.shp"))).geometry(0).getArea()).isEqualTo(13);
        assertThat(Moraine.weights(layer("s.shp"), DEFAULTS).weights())
                .extracting(WeightsSummary::links, WeightsSummary::isolates)
                .containsExactly(2L, 1);
    }

    @Test
    void awkwardDbfCells() throws IOException {
        squares(7);
        table(
                "UTF-8",
                0,
                "V:N:4 V:C:4 ID:N:11 ZIP:C:3",
                "  1,0   1 3000000001007",
                "  2.0 2,0 3000000002008",
                "    4   4 3000000003009",
                " 9e00   9 3000000004010",
                "*   5   5 3000000005011",
                " ****     3000000006012",
                "       NA 3000000007013");
        SimpleFeatureCollection features = analysedInto("t.shp", layer("s.shp"), "V_1");
        assertThat(new double[] {index(layer("s.shp"), "V"), index(layer("s.shp"), "V_1"), index(features, "V")})
                .containsOnly(new double[] {INDEX}, within(1e-12));

        assertThat(texts(features, "ID")).hasSize(6).startsWith("3000000001").endsWith("3000000007");
        assertThat(texts(features, "ZIP")).startsWith("007");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,936,0,人口,北京",
        "GBK,GBK,0,人口,北京",
        "GBK,,77,人口,北京",
        "GBK,,87,人口,北京",
        "GBK,,0,人口,北京",
        "UTF-8,UTF-8,87,人口,北京",
        "UTF-8,,0,人口,北京",
        "windows-1252,ANSI 1252,0,Größe,Œuvre",
        "ISO-8859-1,88591,0,Größe,Köln",
        "windows-1252,,0,Größe,Köln",
        "IBM866,,101,Люди,Омск",
        "IBM852,,31,Kód,Plzeň",
        "IBM850,,55,Código,Goiás",
        "Big5,Big-5,0,人口,臺北市",
        "Shift_JIS,,0,人口,北海道",
        "EUC-KR,,0,인구,서울특별시종로구청",
        "windows-1251,,0,Люди,Омск"
    })
    void dbfEncodingsAreFoundAndKept(String encoding, String cpg, int language, String field, String name)
            throws IOException {
        squares(4);
        table(
                encoding,
                language,
                field + ":N:1 NAME:C:" + name.getBytes(encoding).length,
                " 1" + name,
                " 2" + name,
                " 4" + name,
                " 9" + name);
        if (cpg != null) {
            write("s.cpg", cpg);
        }
        assertThat(index(analysedInto("t.shp", layer("s.shp"), field), field)).isCloseTo(INDEX, within(1e-12));
        assertThat(new String(bytes("t.dbf"), encoding)).contains(name);
        boolean guessed = cpg == null && (language == 0 || language == 87) && !encoding.equals("UTF-8");
        assertThat(Files.exists(file("t.cpg"))).isEqualTo(!guessed);
        assertThat(texts(layer("t.shp"), "NAME")).containsOnly(name);
    }

    @Test
    void aWrongDeclaredEncodingIsAnErrorThatCanBeOverridden() throws IOException {
        squares(4);
        table("GBK", 0, "V:N:1 NAME:C:6", " 1北京市", " 2北京市", " 4北京市", " 9北京市");
        write("s.cpg", "UTF-8");
        assertRefused(() -> layer("s.shp"), "ReadOptions.encoding");
        assertThat(texts(Layers.read(file("s.shp"), PLAIN.encoding("GBK")), "NAME"))
                .containsOnly("北京市");
    }

    @Test
    void aGeoPackageKeepsItsOtherLayers() throws IOException {
        write("a.geojson", CLEAN);
        Layers.write(provinces(), file("all.gpkg"));
        String hostile = "x'; DROP TABLE all;--";
        try (var staging = new Staging(false)) {
            Formats.layerOutput(file("all.gpkg"), hostile, staging).write(Layer.of(layer("a.geojson")), Workers.all());
            staging.commit();
        }
        assertRefused(() -> Layers.write(layer("a.geojson"), file("all.gpkg")), "layer all", "Layers.replace");
        assertRefused(() -> layer("all.gpkg"), "several layers", "ReadOptions.layer");
        Layers.replace(Layers.read(file("all.gpkg"), PLAIN.layer("all")), file("all.gpkg"));
        assertThat(index(Layers.read(file("all.gpkg"), PLAIN.layer("all")), "GRP_PC"))
                .isCloseTo(PROVINCES_INDEX, within(1e-10));
        assertThat(index(Layers.read(file("all.gpkg"), PLAIN.layer(hostile)), "V"))
                .isCloseTo(INDEX, within(1e-12));
    }

    @Test
    void textStaysTextInCsvAndIsNeverCut() throws IOException {
        write(
                "a.geojson",
                row(
                        "'N':'=1+1','V':-1",
                        "'N':'b','V':2",
                        "'N':'c','V':4",
                        "'N':'d','V':9",
                        "'N':'\\u001b[2J','V':null"));
        analysedInto("a.csv", layer("a.geojson"), "V");
        assertThat(read("a.csv")).contains("\n'=1+1,-1,");
        write("long.geojson", read("a.geojson").replace("\"b\"", "\"" + "b".repeat(300) + "\""));
        assertRefused(() -> Layers.write(layer("long.geojson"), file("long.shp")), "Field N", "254");
    }

    @Test
    void missingAndCutFilesAreNamed() throws IOException {
        write("broken.geojson", CLEAN.substring(0, 200));
        copyProvinces("cut");
        Files.write(file("cut.shp"), Arrays.copyOf(bytes("cut.shp"), 100_000));
        assertRefused(() -> layer("none.shp"), "none.shp", "no such file");
        assertRefused(() -> layer("cut.shp"), "cut.shp", "truncated");
        assertRefused(() -> layer("broken.geojson"), "broken.geojson", "line 3");
    }
}
