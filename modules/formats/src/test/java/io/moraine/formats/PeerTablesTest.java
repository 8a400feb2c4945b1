package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.formats.support.Staging;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against pandas for tables, libpysal for ArcGIS's weights, and GDAL for encodings and GeoPackages. */
@Tag("peers")
class PeerTablesTest extends FileTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String SCRIPTS = ROOT + "/modules/formats/src/test/resources/";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "114.little.dta",
                "114.big.dta",
                "117.little.dta",
                "118.little.dta",
                "118.big.dta",
                "119.little.dta",
                "a.xls",
                "1900.xlsx",
                "1904.xlsx"
            })
    void weReadWhatPythonWrites(String name) throws Exception {
        peer(PYTHON, SCRIPTS + "tables.py", "write", name);
        SimpleFeatureCollection table = layer(name);
        assertThat(Stream.of("name", "v", "n", "day", "stamp", name.endsWith("dta") ? "kind_label" : "kind")
                        .map(field -> texts(table, field))
                        .toList()
                        .toString())
                .isEqualTo(
                        "[[São Tomé, b], [1.234, null], [-100, 100], [2020-02-29, 2020-02-29], [2020-01-15T00:00:30, 2020-01-15T00:00:30], [town, city]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "dta"})
    void pandasReadsWhatWeWrite(String format) throws Exception {
        write(
                "a.csv",
                "name,v,n,day,stamp\n北京,1e-12,7,2020-02-29,2020-01-15T00:00:30\n=1+1,,-3,1950-01-01,1999-12-31T23:59:59\n");
        Layers.write(layer("a.csv"), file("a." + format));
        assertThat(peer(PYTHON, SCRIPTS + "tables.py", "read", "a." + format))
                .isEqualToIgnoringWhitespace("O f i M M" + read("a.csv").replace('T', ' '));
    }

    @ParameterizedTest
    @CsvSource({
        "wmat/ohio.swm,swm",
        "wmat/us48_CONTIGUITY_EDGES_ONLY.swm,swm",
        "wmat/us48_INVERSE_DISTANCE.swm,swm",
        "virginia/virginia_queen.swm,swm",
        "arcgis/arcgis_ohio.dbf,arcgis_dbf",
        "arcgis/arcgis_txt.txt,arcgis_text"
    })
    void arcGisWeightsReadAsInLibpysal(String name, String kind) throws Exception {
        Path file = Path.of("/usr/lib/python3/dist-packages/libpysal/examples", name);
        assertThat(PeerFilesTest.links(file).stream().filter(link -> !link.matches("(\\S+) \\1 .*")))
                .containsExactlyInAnyOrderElementsOf(
                        peer(PYTHON, SCRIPTS + "peers.py", "weights", file.toString(), kind)
                                .lines()
                                .map(line -> line.split(" "))
                                .map(link -> link[0] + " " + link[1] + " " + Double.valueOf(link[2]))
                                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Big-5,CP950,臺北市",
        "shiftjis,CP932,北海道",
        "koi8r,KOI8-R,Омск",
        "ANSI 1250,CP1250,Plzeň",
        "OEM 852,CP852,Plzeň",
        "949,CP949,서울",
        "874,CP874,ไทย",
        "88592,ISO-8859-2,Plzeň",
        "MacRoman,MACINTOSH,Köln",
        "GB2312,GBK,北京"
    })
    void gdalReadsOurEncodingsAsWeMeantThem(String cpg, String iconv, String name) throws Exception {
        write("a.csv", "WKT,NAME\nPOINT (1 1)," + name + "\n");
        peer("ogr2ogr a.shp a.csv -lco ENCODING=" + iconv);
        write("a.cpg", cpg);
        Layers.write(layer("a.shp"), file("b.shp"));
        assertThat(peer("ogrinfo -al b.shp")).contains("NAME (String) = " + name);
    }

    @Test
    void aGeoPackageWithCurvesAGeneratedColumnAndALogGetsAnIndexedLayer() throws Exception {
        peer("ogr2ogr g.gpkg" + PROVINCES + "-nlt MULTISURFACE -lco IDENTIFIER=lisa");
        peer(
                PYTHON,
                "-c",
                "import sqlite3; c = sqlite3.connect('g.gpkg'); c.execute('PRAGMA journal_mode=WAL'); c.execute('ALTER TABLE provinces ADD twice REAL AS (2 * URBAN)'); c.close()");
        assertThat(numbers(layer("g.gpkg"), "twice")).startsWith(172.4);
        assertThat(Layer.of(layer("g.gpkg")).shapes().coordinates())
                .isEqualTo(Layer.of(provinces()).shapes().coordinates());
        try (var staging = new Staging(false)) {
            Formats.layerOutput(file("g.gpkg"), "lisa", staging).write(Layer.of(layer("g.gpkg")), Workers.all());
            staging.commit();
        }
        String near = "ogrinfo g.gpkg lisa -geom=NO -spat 116.3 39.9 116.4 40";
        assertThat(peer("ogrinfo g.gpkg -sql \"SELECT HasSpatialIndex('lisa', 'geom')\""))
                .contains("(Integer) = 1");
        assertThat(peer(near)).contains("= Beijing").doesNotContain("= Shanghai");
        peer(
                "ogrinfo g.gpkg -sql \"UPDATE lisa SET geom = (SELECT geom FROM lisa WHERE NAME = 'Beijing') WHERE NAME = 'Shanghai'\"");
        assertThat(peer(near)).contains("= Shanghai");
    }
}
