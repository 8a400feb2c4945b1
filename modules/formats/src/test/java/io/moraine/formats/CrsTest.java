package io.moraine.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The degrees are those from which GDAL 3.6 made the coordinates. {@link CrsPeerTest} tries many more. */
class CrsTest extends FileTest {
    private static final String BRITISH =
            """
            PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],\
            PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],\
            PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";

    private SimpleFeatureCollection point(String crs, double x, double y) throws IOException {
        write("p.csv", "x,y,v\n" + x + "," + y + ",1\n");
        return Layers.read(file("p.csv"), PLAIN.crs(crs));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:27700,434039.5,289239.3,-1.5,52.5",
        "EPSG:5514,-745645.2,-1052442.0,14.4,50",
        "EPSG:27572,597316.7,2422398.9,2.3,48.8",
        "EPSG:2056,2680270.6,1239333.2,8.5,47.3",
        "EPSG:28992,135321.2,456900.4,5.1,52.1",
        "EPSG:3413,422879.1,-1578206.4,-30,75",
        "EPSG:5880,5986631.9,8880688.4,-45,-10",
        "EPSG:2263,984250.0,194305.3,-74,40.7"
    })
    void aPositionSurvivesAShapefile(String code, double x, double y, double longitude, double latitude)
            throws IOException {
        Layers.write(point(code, x, y), file("p.shp"));
        assertThat(Layers.write(layer("p.shp"), file("p.geojson"))).isEmpty();
        assertThat(Layer.of(layer("p.geojson"))
                        .geometry(0)
                        .getCoordinate()
                        .distance(new Coordinate(longitude, latitude)))
                .isLessThan(1e-4);
        assertThat(Layer.of(layer("p.shp")).crs().code()).isEqualTo(code);
    }

    @Test
    void aPrjIsInEsrisDialectAndAnEditedOneHasNoCode() throws IOException {
        Layers.write(point("EPSG:27700", 1, 1), file("p.shp"));
        assertThat(read("p.prj")).isEqualTo(BRITISH);
        assertThat(Crs.ofPrj(BRITISH.replace("400000.0", "500000.0")).code()).isNull();
    }

    @Test
    void aPositionThatCannotBeTrustedIsNotWrittenInSilence() throws IOException {
        assertThat(Layers.write(point(BRITISH.replace("D_OSGB_1936", "D_Local"), 4e5, 3e5), file("a.geojson"))
                        .toString())
                .contains("No shift to WGS 84");
        for (String odd :
                List.of(BRITISH.replace("Transverse_Mercator", "Fuller"), BRITISH.replace("False_Easting", "Height"))) {
            SimpleFeatureCollection layer = point(odd, 4e5, 3e5);
            assertRefused(() -> Layers.write(layer, file("b.geojson")), "cannot be converted reliably");
        }
    }

    @Test
    void compoundAndUndefinedSystems() {
        String heights = ",VERTCS[\"Newlyn\",VDATUM[\"ODN\"],UNIT[\"Foot\",0.3048]]";
        for (String text : List.of(BRITISH + heights, "COMPD_CS[\"Both\"," + BRITISH + heights + "]")) {
            assertThat(Crs.ofPrj(text)).returns(1.0, Crs::metresPerUnit).returns("British_National_Grid", Crs::name);
        }
        assertThat(Stream.of(
                        "LOCAL_CS[\"Undefined SRS\",LOCAL_DATUM[\"unknown\",32767],UNIT[\"unknown\",0]]",
                        "ENGCRS[\"x\",CS[Cartesian,2],LENGTHUNIT[\"unknown\",0]]",
                        "A[".repeat(100_000)))
                .noneMatch(text -> Crs.ofPrj(text).isKnown());
    }

    @Test
    void ringsOfGeoJsonFollowTheRightHandRule() throws IOException {
        write("a.csv", "WKT,V\n\"POLYGON ((0 0, 0 9, 9 9, 0 0), (1 5, 4 8, 1 8, 1 5))\",1\n");
        Layers.write(layer("a.csv"), file("a.geojson"));
        assertThat(read("a.geojson").replace(".0", ""))
                .contains("[[[0,0],[9,9],[0,9],[0,0]],[[1,5],[1,8],[4,8],[1,5]]]");
    }

    /** GDAL writes this text, which has no axes, and reads the point back at 14.42 E, 50.08 N. */
    @Test
    void aPrjOfAnAustrianCadastralGridCountsSouthAndWest() {
        Crs crs = Crs.ofPrj(
                """
        PROJCS["Gusterberg_Grid_Ferro",GEOGCS["Gusterberg(Ferro)",DATUM["Gusterberg_(Ferro)",\
        SPHEROID["Zach_1812",6376045.0,310.0]],PRIMEM["Ferro",-17.6666666666667],UNIT["Degree",0.0174532925199433]],\
        PROJECTION["Cassini"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],\
        PARAMETER["Central_Meridian",31.8041805555556],PARAMETER["Scale_Factor",1.0],\
        PARAMETER["Latitude_Of_Origin",48.0384638888889],UNIT["Meter",1.0]]""");
        assertThat(crs.lonLatConverter().orElseThrow().degrees(-227013.2, -20211.2))
                .containsExactly(new double[] {14.42, 50.08}, within(1e-5));
    }

    /** EPSG knows the name as one of MGI's, whose shift ends 300 m away. The position is GDAL's. */
    @Test
    void aDatumOfEsrisOwnHasEsrisShift() {
        Crs crs = Crs.ofPrj(
                """
        GEOGCS["GCS_Hermannskogel",DATUM["D_Hermannskogel",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""");
        assertThat(crs.lonLatConverter().orElseThrow().wgs84(18, 44))
                .containsExactly(new double[] {17.994965, 44.000043}, within(1e-5));
    }

    /** By GDAL, the point lies at 14.926 E, 49.6145 N on the grid's own datum. */
    @Test
    void aGridOfSouthingsAndWestings() throws IOException {
        assertThat(Crs.parse("EPSG:8044").lonLatConverter().orElseThrow().degrees(-175513.1, -56957.9))
                .containsExactly(new double[] {14.926, 49.6145}, within(1e-5));
        assertThat(Layers.write(point("EPSG:8044", 1, 1), file("p.shp")).toString())
                .contains("could not be put in the dialect");
    }

    private static final String SPHERE =
            "GEOGCS[\"g\",DATUM[\"d\",SPHEROID[\"s\",6371000,0]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";

    /** Parameters are given as name=value. */
    private static String custom(String geographic, String projection, String parameters) {
        return "PROJCS[\"p\"," + geographic + ",PROJECTION[\"" + projection + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+)", "PARAMETER[\"$1\",$2],") + "UNIT[\"Meter\",1]]";
    }

    @ParameterizedTest
    @CsvSource({
        "true,Albers,Central_Meridian=9 Standard_Parallel_1=29.5 Standard_Parallel_2=45.5 Latitude_Of_Origin=23,157034.2,2453272.4",
        "true,Transverse_Mercator,Central_Meridian=9 Latitude_Of_Origin=40,157253.4,557915.7",
        "false,Lambert_Conformal_Conic,Central_Meridian=9 Standard_Parallel_1=40 Standard_Parallel_2=0 Latitude_Of_Origin=30,163881.7,1646796.1"
    })
    void projectionsOnASphereOrThroughTheEquator(
            boolean sphere, String projection, String parameters, double x, double y) {
        Crs crs = Crs.ofPrj(custom(sphere ? SPHERE : Crs.WGS84.wkt(), projection, parameters));
        assertThat(crs.lonLatConverter().orElseThrow().degrees(x, y))
                .containsExactly(new double[] {11, 45}, within(1e-5));
    }

    /** Proj4J puts all that lies beyond the edge of the world on that edge. */
    @Test
    void aPositionThatDoesNotProjectBackIsRefused() throws IOException {
        SimpleFeatureCollection beyond = point("EPSG:3857", 21_000_000, 1_000_000);
        assertRefused(() -> Layers.write(beyond, file("a.geojson")), "Row 1", "and back");
        assertThat(Layers.write(point("EPSG:3857", 20_037_508.35, 1_000_000), file("b.geojson")))
                .isEmpty();
    }

    @Test
    void aPrjKeepsALatitudeOfOriginThatEsrisDialectLacks() throws IOException {
        String text = custom(
                Crs.WGS84.wkt(), "Equirectangular", "standard_parallel_1=45 latitude_of_origin=45 central_meridian=10");
        assertThat(Layers.write(point(text, 0, 0), file("p.shp")).toString())
                .contains("could not be put in the dialect");
        assertThat(Crs.ofPrj(read("p.prj")).lonLatConverter().orElseThrow().degrees(0, 0))
                .containsExactly(new double[] {10, 45}, within(1e-9));
    }

    @Test
    void aSystemThatAGeoPackageHoldsOnlyAsWkt2ReachesEveryOutput() throws IOException {
        SimpleFeatureCollection source = Layers.read(data("files/equal-earth.gpkg"));

        for (String name : List.of("a.gpkg", "a.shp")) {
            assertThat(Layers.write(source, file(name))).isEmpty();
            assertThat(Layer.of(layer(name))
                            .crs()
                            .lonLatConverter()
                            .orElseThrow()
                            .degrees(0, 0))
                    .containsExactly(new double[] {150, 0}, within(1e-9));
        }
        assertThat(new String(bytes("a.gpkg"), ISO_8859_1)).contains("gpkg_crs_wkt");
    }

    private Layer withCrs(String place, String member) throws IOException {
        String crs = "'crs':" + member + ",";
        write(
                "a.geojson",
                "{%s'features':[{%s'properties':{},'geometry':{%s'type':'Point','coordinates':[4e5,3e5]}}]}"
                        .formatted(
                                place.equals("collection") ? crs : "",
                                place.equals("feature") ? crs : "",
                                place.equals("geometry") ? crs : "")
                        .replace('\'', '"'));
        return Layer.of(layer("a.geojson"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "collection urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701 true",
                "collection EPSG:27700+5701 true",
                "feature urn:ogc:def:crs:EPSG::27700 false",
                "geometry EPSG:27700 false"
            })
    void aSystemThatGeoJsonDeclaresInAnyWayReachesTheOutput(String place, String name, boolean heights)
            throws IOException {
        Layer source = withCrs(place, "{'type':'name','properties':{'name':'" + name + "'}}");
        for (String output : List.of("b.gpkg", "b.geojson")) {
            assertThat(Layers.write(source, file(output))).isEmpty();
            Crs crs = Layer.of(layer(output)).crs();
            assertThat(crs.hasHeights()).isEqualTo(heights);
            assertThat(crs.lonLatConverter().orElseThrow().degrees(400_000, -100_000))
                    .containsExactly(new double[] {-2, 49}, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'link','properties':{'href':'a.prj'}}",
                "{'type':'name','properties':{'name':'EPSG:5701'}}"
            })
    void aDeclarationThatNamesNoSystemIsReported(String member) throws IOException {
        assertThat(withCrs("collection", member).origin().warnings().toString()).contains("names no system of x and y");
    }

    @Test
    void aFilterInAnotherSystemIsRefused() throws IOException {
        String box = "POLYGON((100 20, 130 20, 130 50, 100 20))";
        for (String filter : List.of(
                "INTERSECTS(the_geom, SRID=3857;" + box + ")", "BBOX(the_geom, 100, 20, 130, 50, 'EPSG:3857')")) {
            assertRefused(() -> index(provinces(), "URBAN", DEFAULTS.where(filter)), "3857", "not reprojected");
        }
        assertThat(index(provinces(), "URBAN", DEFAULTS.where("INTERSECTS(the_geom, SRID=4326;" + box + ")")))
                .isEqualTo(index(provinces(), "URBAN", DEFAULTS.where("INTERSECTS(the_geom, " + box + ")")));
    }
}
