package io.moraine.formats;

import io.moraine.analysis.Moraine;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit of the manual refuses at once, under the 256 MB heap that this module's tests get. */
class LimitsTest extends FileTest {
    private void zip(String name, String... entries) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file(name)))) {
            for (int k = 0; k < entries.length; k += 2) {
                zip.putNextEntry(new ZipEntry(entries[k]));
                zip.write(entries[k + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.csv,1 GB", "a.dta,1 GB", "a.xls,1 GB", "a.gal,1 GB", "a.swm,1 GB", "a.dbf,2 GB"})
    void aFileThatIsTooLarge(String name, String limit) throws IOException {
        try (var sparse = new RandomAccessFile(file(name).toFile(), "rw")) {
            sparse.setLength((limit.equals("1 GB") ? 1L << 30 : 1L << 31) + 1);
        }
        assertRefused(() -> (name.matches(".*(gal|swm)") ? WeightsFiles.read(file(name)) : layer(name)).size(), limit);
    }

    @ParameterizedTest
    @CsvSource({"2100000000,2 GB", "1900000000,damaged"})
    void aMemberThatClaimsToBeHuge(int size, String cause) throws IOException {
        zip("a.zip", "a.csv", "v\n1\n");
        byte[] bytes = bytes("a.zip");
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24, size);
        Files.write(file("a.zip"), bytes);
        assertRefused(() -> layer("a.zip"), cause);
    }

    @Test
    void aSheetOfFarCells() throws IOException {
        zip(
                "a.xlsx",
                "xl/workbook.xml",
                "<workbook><sheet name='S' id='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<R><Relationship Id='1' Type='/worksheet' Target='s.xml'/></R>",
                "xl/s.xml",
                "<w>" + "<row><c r='XFD1'><v>1</v></c></row>".repeat(4000) + "</w>");
        assertRefused(() -> layer("a.xlsx"), "50,000,000 cells");
    }

    @Test
    void nestingAndProperties() throws IOException {
        write("a.geojson", row("'V':" + "[".repeat(300) + "]".repeat(300)));
        assertRefused(() -> layer("a.geojson"), "nesting", "200");
        write(
                "b.geojson",
                row(IntStream.range(0, 10_001).mapToObj(k -> "'p" + k + "':1").collect(Collectors.joining(","))));
        assertRefused(() -> layer("b.geojson"), "10,000");
        write("c.csv", "WKT,v\n" + "GEOMETRYCOLLECTION (".repeat(50_000) + ",1\n");
        assertRefused(() -> layer("c.csv"), "nested too deeply");
    }

    private static Layer table(int rows, String cell) {
        return Layer.table("t", rows, List.of(new Column.Computed("V", String.class, row -> cell)));
    }

    @Test
    void whatAnOutputCannotHold() throws IOException {
        assertRefused(() -> Layers.write(table(1_048_576, "a"), file("a.xlsx")), "1,048,575 rows");
        assertRefused(() -> Layers.write(table(1, "a".repeat(32_768)), file("a.xlsx")), "32,767");
        assertRefused(() -> Layers.write(table(1, "a".repeat(2046)), file("a.dta")), "2,045");
    }

    @Test
    void theLimitsOfAnAnalysis() throws IOException {
        assertRefused(() -> Moraine.moran(table(50_000_001, "1"), "V"), "50,000,000");
        assertRefused(() -> DEFAULTS.permutations(100_000_000), "99,999,999");
        assertRefused(() -> Moraine.correlogram(provinces(), "URBAN", DEFAULTS.set("step", "1km")), "2,000");
        write(
                "p.csv",
                "x,y,v\n"
                        + IntStream.range(0, 30_000)
                                .mapToObj(i -> i % 200 + "," + i / 200 + "," + i)
                                .collect(Collectors.joining("\n")));
        assertRefused(() -> index(layer("p.csv"), "v", DEFAULTS.weights("band:900")), "500,000,000");
        assertRefused(
                () -> index(
                        layer("p.csv"), "v", DEFAULTS.permutations(99_999_999).set("global-permutations", "true")),
                "steps");
        write(
                "t.csv",
                "NAME,T,V\n"
                        + IntStream.range(0, 5001)
                                .mapToObj(t -> "Beijing," + t + ",1")
                                .collect(Collectors.joining("\n")));
        assertRefused(() -> Moraine.panel(provinces(), layer("t.csv"), "T", "V", "V", DEFAULTS.id("NAME")), "5,000");
        write("k.csv", "K\n" + IntStream.range(0, 10_001).mapToObj(k -> "a" + k).collect(Collectors.joining("\n")));
        write("l.csv", read("k.csv").replace('a', 'b'));
        assertRefused(
                () -> Layers.join(
                        layer("k.csv"),
                        "K",
                        layer("l.csv"),
                        "K",
                        JoinOptions.defaults().nearest()),
                "100,000,000 pairs");
    }
}
