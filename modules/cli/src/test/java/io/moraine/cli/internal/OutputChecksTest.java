package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What must be refused before the analysis. Each command here names a field that the analysis would fail on. */
class OutputChecksTest extends CommandTest {
    private static final String CELLS =
            row("'K':'a','V':1", "'K':'b','V':2", "'K':'c','V':4", "'K':'d','V':9", "'K':'e','V':3");

    private void assertKept(String input, String command, String... phrases) throws IOException {
        byte[] before = bytes(input);
        assertRefused(command + " --force", phrases);
        assertThat(bytes(input)).isEqualTo(before);
    }

    @Test
    void anInputThatHoldsMoreThanItsOutputIsNeverReplaced() throws IOException {
        Files.copy(data("files/book.xlsx"), file("book.xlsx"));
        Files.createSymbolicLink(file("link.xlsx"), file("book.xlsx"));
        for (String output : List.of("book", "link")) {
            assertKept(
                    "book.xlsx",
                    "moran data/tables/g.geojson --join @book.xlsx --sheet data --id ISO --field none -o @" + output
                            + ".xlsx",
                    "is an input",
                    "other sheets (raw)");
        }
        write("a.geojson", CELLS);
        assertKept(
                "a.geojson",
                "moran @a.geojson --field none --where V>1 -o @a.geojson",
                "rows that the filter leaves out");
        assertKept("a.geojson", "moran @a.geojson --field none --output-table @a.geojson", "something else");
        assertKept("a.geojson", "weights @a.geojson -o @a.geojson", "something else");
        write("t.csv", "K,W\na,1\nz,2\n");
        assertKept(
                "t.csv", "moran @a.geojson --join @t.csv --id K --field none -o @t.csv", "rows that match no feature");
        assertKept("t.csv", "moran @a.geojson --table @t.csv --id K --time W --field none -o @t.csv", "something else");
        write("titled.csv", "Table 1\nx,y,V\n1,2,3\n");
        assertKept("titled.csv", "moran @titled.csv --field none -o @titled.csv", "titles");
        Files.copy(data("weights/enc.dta"), file("enc.dta"));
        assertKept("enc.dta", "map @enc.dta --field none -o @enc.dta", "its labels");
        copyProvinces("p");
        assertKept(
                "p.shp",
                "moran" + PROVINCES + "--field none --background @p.shp --map @m.png -o @p.shp",
                "something else");
        assertKept(
                "p.shp",
                "moran data/china/provinces.geojson --join @p.dbf --id NAME --field none -o @p.shp",
                "its shapes");
    }

    @Test
    void theLibraryKeepsSuchAnInputToo() throws IOException {
        Files.copy(data("files/book.xlsx"), file("book.xlsx"));
        SimpleFeatureCollection sheet =
                Layers.read(file("book.xlsx"), ReadOptions.defaults().layer("data"));
        assertThatThrownBy(() -> Layers.replace(sheet, file("book.xlsx"))).hasMessageContaining("other sheets");
    }

    @Test
    void anInputThatIsWrittenWholeMayBeReplaced() throws IOException {
        write("a.geojson", CELLS);
        json("moran @a.geojson --field V -o @a.gpkg");
        json("moran @a.geojson --field V -o @a.geojson --force");
        assertThat(read("a.geojson")).contains("CLUSTER");
        json("moran @a.gpkg --field V --where V>1 -o @a.gpkg --output-layer part");
        assertKept("a.gpkg", "moran @a.gpkg --layer a --field V --where V>1 -o @a.gpkg", "filter", "--output-layer");
    }

    @Test
    void anUnknownTableIsAnErrorThatListsTheTables() throws IOException {
        write("a.geojson", CELLS);
        assertRefused(
                "transitions @a.geojson --field none --output-table markof=@m.csv",
                "no table 'markof'",
                "moves, markov");
    }

    @Test
    void theLimitsOfAFormatAreCheckedFirst() throws IOException {
        write("long.geojson", row("'T':'" + "x".repeat(40_000) + "'"));
        assertRefused("moran @long.geojson --field none -o @o.shp", "at most 254");
        assertRefused("moran @long.geojson --field none -o @o.xlsx", "at most 32,767");
        assertRefused("moran @long.geojson --field none -o @o.dta", "at most 2,045");
        write("mixed.csv", "WKT,V\nPOINT (1 1),1\n\"LINESTRING (0 0, 1 1)\",2\n");
        assertRefused("moran @mixed.csv --field none -o @o.shp", "mixes them");
        assertRefused("moran @mixed.csv --field none --crs ESRI:54042 -o @o.geojson", "cannot be converted");
        write("plain.csv", "V\n" + "1\n".repeat(11_001));
        assertRefused("moran @plain.csv --field none -o @o.shp", "which a shapefile needs");
        assertRefused("weights @plain.csv -o @o.dta", "at most 11,000");
        assertRefused("weights" + PROVINCES + "--weights block:none --id NAME -o @o.swm", "whole numbers");
    }

    @Test
    void aFormatThatIsNotReadIsNamedWithItsConversion() throws IOException {
        Files.createDirectory(file("g.gdb"));
        assertRefused("info @g.gdb", "File Geodatabase", "ogr2ogr g.gpkg");
        write("dem.tif", "");
        assertRefused("info @dem.tif", "a raster", "gdal_translate -of XYZ");
    }

    @Test
    @Tag("peers")
    void thoseConversionsWork() throws Exception {
        peer("ogr2ogr -f OpenFileGDB g.gdb" + PROVINCES);
        write("dem.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 9\n");
        peer("gdal_translate -ot Byte -a_srs EPSG:4326 dem.asc tiles.gpkg");
        for (String name : List.of("g.gdb", "dem.asc", "tiles.gpkg")) {
            peer(run("info @" + name).err().replaceFirst(".*GDAL: ", "").strip());
        }
        assertThat(json("info @g.gpkg").get("n").asInt()).isEqualTo(29);
        assertThat(json("info @dem.csv").at("/fields/2/max").asInt()).isEqualTo(9);
        assertThat(json("info @tiles.csv").get("geometry").asText()).isEqualTo("Point");
    }
}
