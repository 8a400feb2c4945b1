package io.moraine.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.InputException;
import io.moraine.formats.internal.TimeType;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell keeps its value through every pair of formats, and means the same whatever the other columns hold. */
class TypesTest extends FileTest {
    private static final List<String> FORMATS = List.of("shp", "geojson", "gpkg", "csv", "xlsx", "dta");
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "DAY", Arrays.asList("2020-02-29", null, "1850-01-01"),
            "STAMP", Arrays.asList("2020-01-15T00:00:30", "1999-12-31T23:59:59", null),
            "CLOCK", Arrays.asList("08:30:00", null, "23:00:01"),
            "CODE", Arrays.asList("007", "010", "1"),
            "BIG", Arrays.asList("9007199254740993", "-5", null),
            "TEXT", Arrays.asList("北京 <&>", "a\"b, _x000D_", null));

    static Stream<String[]> pairs() {
        return FORMATS.stream().flatMap(first -> FORMATS.stream().map(second -> new String[] {first, second}));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void valuesSurvive(String first, String second) throws IOException {
        write(
                "in.csv",
                """
                lon,lat,DAY,STAMP,CLOCK,CODE,BIG,TEXT,V
                1,1,2020-02-29,2020-01-15T00:00:30,08:30:00,007,9007199254740993,北京 <&>,1.234
                2,1,,1999-12-31T23:59:59,,010,-5,"a""b, _x000D_",-Inf
                3,1,1850-01-01,,23:00:01,1,,,1e-12
                """);
        List<String> warnings = new ArrayList<>(Layers.write(layer("in.csv"), file("a." + first)));
        warnings.addAll(Layers.write(layer("a." + first), file("b." + second)));
        Layer read = Layer.of(layer("b." + second));
        COLUMNS.forEach((name, cells) -> assertThat(texts(read, name)).as(name).isEqualTo(cells));
        boolean stata = first.equals("dta") || second.equals("dta");
        assertThat(IntStream.range(0, 3).mapToObj(Fields.require(read, "V")::get))
                .containsExactly(1.234, stata ? null : Double.NEGATIVE_INFINITY, 1e-12);
        assertThat(warnings).hasSize(stata ? 1 : 0);
        assertThat(TimeType.of(Fields.require(read, "DAY"), 3)).isEqualTo(TimeType.DATES);
    }

    @Test
    void oneColumnNeverSetsAnothersNotation() throws IOException {
        write("a.csv", "v,wards\n1.234,\"3,5\"\n13.125,4\n");
        assertThat(numbers(layer("a.csv"), "v")).containsExactly(1.234, 13.125);
        Layers.write(layer("a.csv"), file("b.csv"));
        assertThat(read("b.csv")).isEqualTo(read("a.csv"));
        write("d.csv", "v;w\n1,234;3,5\n987;4\n");
        assertThat(Layer.of(layer("d.csv")).origin().warnings().toString()).contains("1,234 was read as 1.234");
        write("c.csv", "v;w\n1.234;3,5\n987;4\n");
        assertRefused(() -> numbers(layer("c.csv"), "v"), "line 2 of c.csv", "decimalMark");
    }

    @Test
    void aTypedNumberIsNotParsedAgain() throws IOException {
        write("a.geojson", row("'V':1.234", "'V':'2,5'", "'V':'1.000'"));
        Layers.write(layer("a.geojson"), file("a.xlsx"));
        for (String name : List.of("a.geojson", "a.xlsx")) {
            assertThat(numbers(Layers.read(file(name), PLAIN.decimalMark(',')), "V"))
                    .containsExactly(1.234, 2.5, 1000);
        }
    }

    @Test
    void codesInASheetStayAsTheyAreShown() throws IOException {
        try (OutputStream out = Files.newOutputStream(file("a.xlsx"));
                var workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("s");
            sheet.value(0, 0, "tract");
            sheet.value(0, 1, "fips");
            sheet.value(1, 0, "101.10");
            sheet.value(1, 1, 1001);
            sheet.style(1, 1).format("00000").set();
        }
        Layers.write(layer("a.xlsx"), file("a.geojson"));
        assertThat(read("a.geojson")).contains("\"tract\":\"101.10\",\"fips\":\"01001\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Income, by region\nIn euros, rounded\nid;v\na;1\nb;2\n",
                "id,v,,\na,1,5,5\nb,2,5,5\n",
                "id w v\na  7 1\nb 7   2\n"
            })
    void theHeaderIsFound(String table) throws IOException {
        write("t.txt", table);
        assertThat(numbers(layer("t.txt"), "v")).containsExactly(1, 2);
    }

    @Test
    void optionsSettleWhatDetectionCannot() throws IOException {
        write("t.csv", "a:b\nid:v\nx,y:1\n");
        assertThat(numbers(Layers.read(file("t.csv"), PLAIN.separator(':').headerRow(2)), "v"))
                .containsExactly(1);
        assertThat(texts(Layers.read(file("t.csv"), PLAIN.separator(':').headerRow(0)), "COLUMN2"))
                .containsExactly("b", "v", "1");
        assertRefused(() -> Layers.read(file("t.csv"), PLAIN.headerRow(9)), "Line 9");
    }

    @Test
    void anErrorNamesTheFileThatHoldsTheCellAndKeepsEarlierWarnings() throws IOException {
        write("a.geojson", row("'K':'a'", "'K':'b'", "'K':'c'", "'K':'d'"));
        write("t.csv", "K,V\nd,1\nb,<5\na,3\n");
        assertThatThrownBy(() -> index(Layers.join(layer("a.geojson"), "K", layer("t.csv"), "K"), "V"))
                .hasMessageContaining("line 3 of t.csv has '<5'")
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.warnings().toString()).contains("no row for 1 feature"));
    }

    @Test
    void geometryAsTextKeepsEveryDigit() throws IOException {
        Layers.write(Layers.withWkt(provinces()), file("p.csv"));
        Layers.write(layer("p.csv"), file("again.csv"));
        assertThat(file("again.csv")).hasSameBinaryContentAs(file("p.csv"));
        assertThat(Layer.of(layer("p.csv")).shapes().coordinates())
                .isEqualTo(Layer.of(provinces()).shapes().coordinates());
        write("q.csv", "g,v\nSRID=3857;POINT Z (1 2 3),1\nPOINT (1,2\n");
        assertRefused(() -> layer("q.csv"), "column g, line 3 of q.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "gpkg", "csv", "xlsx", "dta"})
    void anyFormatIsReadFromAZip(String format) throws IOException {
        Layers.write(provinces(), file("p." + format));
        try (var zip = new ZipOutputStream(Files.newOutputStream(file("p.zip")))) {
            zip.putNextEntry(new ZipEntry("README.txt"));
            zip.putNextEntry(new ZipEntry("../data/p." + format));
            zip.write(bytes("p." + format));
        }
        assertThat(numbers(layer("p.zip"), "URBAN")).isEqualTo(numbers(provinces(), "URBAN"));
        assertRefused(() -> Layers.read(file("p.zip"), PLAIN.layer("README")), "p.zip/README.txt is empty");
    }

    @Test
    void theWordsTrueAndFalseAreOneAndZero() throws IOException {
        write("a.csv", "K,V\na,TRUE\nb,False\nc,NA\nd,true\n");
        assertThat(numbers(layer("a.csv"), "V")).containsExactly(1, 0, Double.NaN, 1);
    }

    /** The standard's DATETIME is UTC to the millisecond, and in one form. Other times can only stay whole as text. */
    @ParameterizedTest
    @CsvSource({
        "2020-07-31 10:30Z,DATETIME,2020-07-31T10:30:00.000Z",
        "2020-07-31T10:30:05.25+00:00,DATETIME,2020-07-31T10:30:05.250Z",
        "2020-07-31 10:30,TEXT,2020-07-31 10:30",
        "2020-07-31T10:30+08:00,TEXT,2020-07-31T10:30+08:00",
        "2020-07-31T10:30:00.000001Z,TEXT,2020-07-31T10:30:00.000001Z"
    })
    void aGeoPackageDeclaresOnlyTheTimesThatItsStandardAllows(String time, String type, String stored)
            throws IOException {
        write("t.csv", "lon,lat,t\n1,1," + time + "\n");
        Layers.write(layer("t.csv"), file("t.gpkg"));
        assertThat(new String(bytes("t.gpkg"), ISO_8859_1)).contains("\"t\" " + type);
        assertThat(texts(layer("t.gpkg"), "t")).containsExactly(stored);
    }
}
