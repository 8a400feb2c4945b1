package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.MoranSummary;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables, joins, distance matrices and weights files as people have them. */
class TableFormsTest extends FileTest {
    private static final String CLEAN = "CODE,V\n01,1200.5\n02,7.25\n03,NA\n04,3\n05,-4\n06,9\n";

    private static final String MATRIX = "ID,a,b,c,d\na,0,1,2,4\nb,1,0,5,2\nc,2,5,0,8\nd,4,2,8,0\n";

    @BeforeEach
    void layers() throws IOException {
        write(
                "layer.geojson",
                row("'CODE':'01'", "'CODE':'02'", "'CODE':'03'", "'CODE':'04'", "'CODE':'05'", "'CODE':'06'"));
        write("plain.csv", "ID,V\nd,7\nb,2\na,1\nc,6\n");
    }

    private SimpleFeatureCollection joined(String table, ReadOptions options, String key) {
        return Layers.join(layer("layer.geojson"), "CODE", Layers.read(file(table), options), key);
    }

    private SimpleFeatureCollection joined(String table) {
        return joined(table, PLAIN, "CODE");
    }

    private void assertJoined(String table) {
        assertThat(Arrays.toString(numbers(joined(table), "V"))).isEqualTo("[1200.5, 7.25, NaN, 3.0, -4.0, 9.0]");
    }

    private static String warnings(SimpleFeatureCollection layer, String field) {
        return Moraine.moran(layer, field).warnings().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFCODE;V\r\n01;1.200,5\r\n02;7,25\r\n03;-\r\n04;3\r\n05;−4\r\n06;9\r\n",
                "Income, by region\n\nCODE\tV\tNOTE\n01\t1,200.5\tx\n\t\t\n02\t7.25\ty\n03\tN/A\tz\n04\t3\tz\n05\t-4\t\n06\t9\t\n",
                "Table 1,\n code , V \n6, 9\n5,-4\n 4 ,3\n3,\n2,7.25\n1,\"1 200.5\"\n,\n",
                "sep=;\nCODE;V\n01;1200.5\n02;7.25\n03;\n04;3\n05;-4\n06;9"
            })
    void everyFormOfATableGivesTheSameValues(String table) throws IOException {
        write("t.csv", table);
        assertJoined("t.csv");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,北京市", "UTF-16LE,北京市", "GBK,北京市", "windows-1252,São Tomé", "UTF-8,Zürich"})
    void encodingsAreDetected(String encoding, String name) throws IOException {
        Files.write(
                file("t.csv"),
                CLEAN.replace(",V\n", ",V,NAME\n")
                        .replace(".5\n", ".5," + name + "\n")
                        .getBytes(encoding));
        assertThat(texts(joined("t.csv"), "NAME")).startsWith(name);
    }

    private void workbook(String name, String title, String csv) throws IOException {
        try (OutputStream out = Files.newOutputStream(file(name));
                var workbook = new Workbook(out, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            workbook.newWorksheet("Empty");
            sheet.value(0, 1, title);
            List<String> lines = csv.lines().toList();
            for (int r = 0; r < lines.size(); r++) {
                String[] cells = lines.get(r).split(",");
                for (int c = 0; c < cells.length; c++) {
                    if (cells[c].matches("-?[\\d.]+")) {
                        sheet.value(r + 2, c + 1, Double.valueOf(cells[c]));
                    } else {
                        sheet.value(r + 2, c + 1, cells[c]);
                    }
                }
            }
        }
    }

    @Test
    void aWorkbookWithATitleAndAMargin() throws IOException {
        workbook("t.xlsx", "Income in 2012", CLEAN);
        assertJoined("t.xlsx");
    }

    @Test
    void doubtsAndMismatchesAreNamed() throws IOException {
        write("t.csv", "CODE;V\n01;1,200\n02;2,500\n03;1,100\n04;3,000\n05;4,250\n06;9,000\n");
        assertRefused(() -> index(joined("t.csv"), "V"), "'1,200'", "ReadOptions.decimalMark");
        assertThat(numbers(joined("t.csv", PLAIN.decimalMark(','), "CODE"), "V"))
                .startsWith(1.2);
        assertThat(numbers(joined("t.csv", PLAIN.decimalMark('.'), "CODE"), "V"))
                .startsWith(1200);
        write("t.csv", CLEAN + "02,5\n");
        assertRefused(() -> joined("t.csv"), "duplicate key '02'");
        write("t.csv", CLEAN.replace("1200.5", "1,200.5"));
        assertRefused(() -> joined("t.csv"), "line 2", "3 cells");
        write("t.csv", CLEAN.replace("06,", "O6,").replace("CODE", "KEY"));
        assertThat(warnings(joined("t.csv", PLAIN, "KEY"), "V")).contains("'06' (nearest: 'O6')");
        write("t.xlsx", CLEAN);
        assertRefused(() -> joined("t.xlsx"), "Cannot read", "t.xlsx");
    }

    @Test
    void codesThatLookLikeNumbersSurvive() throws IOException {
        write("t.csv", "lon,lat,v,code,\n00,1,1,1.1,a\n01,1,2.50,1.10,b\n02,1,4,1.2,c\n03,1,9,1.3,d\n");
        assertThat(texts(layer("t.csv"), "code")).containsExactly("1.1", "1.10", "1.2", "1.3");
        analysedInto("u.csv", layer("t.csv"), "v");
        assertThat(read("u.csv")).contains("\n01,1,2.50,1.10,b,");
    }

    @Test
    void aMarkIsNotTakenFromOtherColumnsAndDecimalAppliesToTextFields() throws IOException {
        write("t.csv", "lon;lat;v\n0.5;1;3,125\n1.5;1;1,200\n2.5;1;12,500\n3.5;1;9\n");
        assertRefused(() -> index(layer("t.csv"), "v"), "'3,125'", "decimalMark");
        write("text.geojson", row("'V':'950'", "'V':'1.200'", "'V':'12.500'", "'V':'870'"));
        write("plain.geojson", row("'V':950", "'V':1200", "'V':12500", "'V':870"));
        assertThat(index(Layers.read(file("text.geojson"), PLAIN.decimalMark(',')), "V", DEFAULTS.where("INCLUDE")))
                .isEqualTo(index(layer("plain.geojson"), "V"));
    }

    @Test
    void featureIdsServeAsKeys() throws IOException {
        write(
                "layer.geojson",
                read("layer.geojson").replaceAll("\"properties\":\\{\"CODE\":(\"..\")", "\"id\":$1,\"properties\":{"));
        write("t.csv", CLEAN);
        assertThat(numbers(Layers.join(layer("layer.geojson"), "id", layer("t.csv"), "CODE"), "V"))
                .startsWith(1200.5, 7.25);
    }

    @Test
    void aWeightsMatrixThatIsCutOrOneSidedIsNoticed() throws IOException {

        write("w.csv", MATRIX.substring(0, MATRIX.indexOf("\nd,")));
        assertRefused(() -> withWeights("w.csv"), "head no row: 'd'");
        write("w.csv", "ID,a,b,c,d\na,0\nb,1,0\nc,2,5,0\nd,4,2,8,0\n");
        assertThat(withWeights("w.csv").warnings().toString()).contains("not symmetric");
    }

    private Result<MoranSummary> withWeights(String name) {
        return Moraine.moran(layer("plain.csv"), "V", DEFAULTS.id("ID").weights(WeightsFiles.read(file(name))));
    }

    private Result<MoranSummary> withDistances(String name) {
        return Moraine.moran(layer("plain.csv"), "V", DEFAULTS.id("ID").distances(WeightsFiles.read(file(name))));
    }

    /** Deviations are a -3, b -2, c 2, d 3, and the weights 1/d. */
    private static double expectedIndex() {
        return 4 / 26.0 * (6 - 6 / 2.0 - 9 / 4.0 - 4 / 5.0 - 6 / 2.0 + 6 / 8.0) / (1 + 0.5 + 0.25 + 0.2 + 0.5 + 0.125);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MATRIX,
                ",D,c,b,a\nb,2,5,0,1\na,4,2,1,0\nd,0,8,2,4\nc,8,0,5,2\n",
                "ID,a,b,c,d\na,0\nb,1,0\nc,2,5,0\nd,4,2,8,0\n",
                "ID,a,b,c,d\na,,1,2,4\nb,,,5,2\nc,,,,8\nd,,,,\n",
                "ID,a,b,c,d\na,0,1,2,4\nb,0,0,5,2\nc,0,0,0,8\nd,0,0,0,0\n",
                "a,b,c,d\na,0,1,2,4\nb,1,0,5,2\nc,2,5,0,8\nd,4,2,8,0\n",
                "origin,dest,km\na,b,1\na,c,2\nd,a,4\nb,c,5\nb,d,2\nc,d,8\n",
                "a,b,1\na,c,2\nd,a,4\nb,c,5\nb,d,2\nc,d,8\n"
            })
    void everyFormOfADistanceMatrixGivesTheSameIndex(String matrix) throws IOException {
        write("d.csv", matrix);
        assertThat(withDistances("d.csv").summary().moranI()).isCloseTo(expectedIndex(), within(1e-12));
    }

    @Test
    void distancesInAWorkbookOrAGwtFile() throws IOException {
        workbook("d.xlsx", "Railway distances", MATRIX);
        assertThat(withDistances("d.xlsx").summary().moranI()).isCloseTo(expectedIndex(), within(1e-12));
        assertRefused(() -> WeightsFiles.read(file("d.xlsx"), PLAIN.layer("Rail")), "no layer 'Rail'", "Data");
        write("d.gwt", "0 4 my layer ID\na b 1\nb a 1\nc d 4\nd c 4\nb c 2\nc b 2\n");
        assertThat(withDistances("d.gwt").summary().moranI())
                .isCloseTo(4 / 26.0 * (6 + 6 / 4.0 - 4 / 2.0) / 1.75, within(1e-12));
        assertThat(index(layer("plain.csv"), "V", DEFAULTS.weights(WeightsFiles.read(file("d.gwt")))))
                .isCloseTo(4 / 26.0 * (6 + 6 * 4 - 4 * 2) / 7, within(1e-12));
    }

    @Test
    void badDistancesAreNamed() throws IOException {
        ThrowingCallable command = () -> withDistances("d.csv");
        write("d.csv", MATRIX.replace("a,0,1", "a,0,3"));
        assertThat(withDistances("d.csv").warnings().toString()).contains("not symmetric");
        write("d.csv", MATRIX.replace("a,0,1", "a,0,-1"));
        assertRefused(command, "from 'a' to 'b'", "not negative");
        write("d.csv", MATRIX.replace("8", ""));
        assertRefused(command, "no distance between 'd' and 'c'");
        write("d.csv", MATRIX.replace("d", "e"));
        assertRefused(command, "no distances for 1 feature: 'd'");
        assertRefused(() -> index(layer("plain.csv"), "V"), "no geometry", "Options.distances");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "0 4 my layer ID"})
    void galFilesAreMatchedById(String header) throws IOException {
        ThrowingCallable command = () -> withWeights("w.gal");
        write("w.gal", header + "\r\nc 1\r\nb\r\nd 0\r\n\r\na 1\r\nb\r\nb 2\r\nc a\r\n");
        assertThat(withWeights("w.gal").summary().moranI()).isCloseTo(4 / 26.0 * (6 - 4) / 2, within(1e-12));
        assertThat(texts(withWeights("w.gal").features(), "CLUSTER")).startsWith("ISOLATE");
        write("w.gal", read("w.gal").replace("d 0", "x 0"));
        assertRefused(command, "lacks: 'x'");
        write("w.gal", header + "\na 1\nb\n");
        assertRefused(command, "truncated");
    }

    @ParameterizedTest
    @CsvSource({"gal,band:500km", "gwt,power", "mtx,knn:3", "csv,exponential"})
    void writtenWeightsReadBackInAnotherRowOrder(String format, String weights) throws IOException {
        Options options = DEFAULTS.id("NAME").weights(weights);
        WeightsFiles.write(
                Moraine.weights(provinces(), options).spatialWeights().orElseThrow(), file("w." + format));
        Result<MoranSummary> direct = Moraine.moran(provinces(), "URBAN", options);
        Layers.write(provinces(), file("all.csv"));
        List<String> lines = new ArrayList<>(read("all.csv").lines().toList());
        Collections.reverse(lines.subList(1, lines.size()));
        write("reversed.csv", String.join("\n", lines));
        SimpleFeatureCollection reversed = layer("reversed.csv");
        SpatialWeights read = WeightsFiles.readWeights(file("w." + format), texts(reversed, "NAME"));
        assertThat(new double[] {
                    Moraine.moran(reversed, "URBAN", options.weights(WeightsFiles.read(file("w." + format))))
                            .summary()
                            .z(),
                    Autocorrelation.moran(numbers(reversed, "URBAN"), read)
                            .summary()
                            .z()
                })
                .containsOnly(new double[] {direct.summary().z()}, within(1e-12));
    }

    @Test
    void weightsWithoutALayerAreWrittenAndRead() throws IOException {
        SpatialWeights weights =
                SpatialWeights.ofNeighbours(new int[][] {{1, 2}, {0}, {}}, new double[][] {{2, 0.5}, {3}, {}});
        WeightsFiles.write(weights, file("w.gwt"));
        assertThat(read("w.gwt")).isEqualTo("0 3 w unknown\n1 2 2\n1 3 0.5\n2 1 3\n");
        assertThat(WeightsFiles.readWeights(file("w.gwt"), List.of("3", "2", "1"))
                        .rawWeight(2, 0))
                .isEqualTo(0.5);
        assertRefused(() -> WeightsFiles.readWeights(file("w.gwt"), List.of("1", "2")), "lacks: '3'");
        assertRefused(() -> WeightsFiles.write(weights, file("w.gwt")), "already exists");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0,2,4,8\n2,0,1,5\n4,1,0,2\n8,5,2,0\n", "V1 V2 V3 V4\n0 2 4 8\n2 0 1 5\n4 1 0 2\n8 5 2 0\n"})
    void aMatrixWithoutLabelsIsMatchedByOrder(String matrix) throws IOException {
        write("d.txt", matrix);
        write("plain.csv", "ID,V\nd,7\nb,2\na,1\nc,6\n");
        assertThat(withDistances("d.txt").summary().moranI()).isCloseTo(expectedIndex(), within(1e-12));
        assertThat(withDistances("d.txt").warnings().toString()).contains("row order of the layer plain.csv");
        write("plain.csv", read("plain.csv") + "e,1\n");
        assertRefused(() -> withDistances("d.txt"), "it has 4 rows and plain.csv has 5");
    }
}
