package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.cartography.internal.map.MapProjection;
import io.moraine.cartography.internal.map.ScaleBar;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.metadata.IIOMetadataNode;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapLayoutTest extends DrawingTest {
    /** A block of 36 cells of a degree, and one more cell wherever each pair of numbers says. */
    private SimpleFeatureCollection mainland(int... far) throws IOException {
        int[] corners = IntStream.concat(
                        IntStream.range(0, 36).flatMap(c -> IntStream.of(c % 6, 44 + c / 6)), IntStream.of(far))
                .toArray();
        return layer(
                "m.geojson",
                IntStream.range(0, corners.length / 2)
                        .mapToObj(k ->
                                """
                        {"type":"Feature","properties":{"V":%5$s},"geometry":{"type":"Polygon","coordinates":[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}}
                        """
                                        .formatted(
                                                corners[2 * k],
                                                corners[2 * k + 1],
                                                corners[2 * k] + 1,
                                                corners[2 * k + 1] + 1,
                                                k))
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    }

    private static MapFrame frame(SimpleFeatureCollection features, FigureOptions options) {
        return new MapFrame(
                new MapLayout(Layer.of(features), options.settings().mapExtent),
                new Rectangle2D.Double(0, 0, 600, 600));
    }

    private static Rectangle2D bounds(MapFrame frame, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(f -> frame.path(f).getBounds2D())
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    @Test
    void farPartsGoIntoInsetsAndLeaveTheBodyItsSize() throws IOException {
        SimpleFeatureCollection layer = mainland(-53, 4, 55, -21, 7, 44);
        MapFrame frame = frame(layer, PLAIN);
        assertThat(new MapLayout(Layer.of(layer), MapExtent.AUTOMATIC).insets()).isEqualTo(2);
        assertThat(bounds(frame, 0, 36).getHeight()).isGreaterThan(420);
        for (int far : List.of(36, 37)) {
            assertThat(frame.bounds().contains(bounds(frame, far, far + 1))).isTrue();
            assertThat(IntStream.range(0, 39).filter(f -> f != far))
                    .noneMatch(f -> frame.path(f).intersects(bounds(frame, far, far + 1)));
        }
        assertThat(bounds(frame(layer, PLAIN.withoutInsets()), 0, 36).getHeight())
                .isLessThan(60);
    }

    @Test
    void anExtentFillsTheFrame() throws IOException {
        MapFrame frame = frame(mainland(), PLAIN.projection("none").extent(1, 45, 3, 47));
        assertThat(bounds(frame, 7, 8)).isEqualTo(new Rectangle2D.Double(0, 300, 300, 300));
        assertThatThrownBy(() -> frame(mainland(), PLAIN.extent(100, 0, 101, 1)))
                .hasMessageContaining("The layer spans 0,44,6,50");
    }

    /** EPSG's guidance note 7-2 takes 50° N, 5° E to these metres. */
    @Test
    void aCodeProjectsAsItsSystemDoes() {
        assertThat(MapProjection.checked("EPSG:3035")).isEqualTo("EPSG:3035");
        assertThat(Crs.parse("EPSG:3035").lonLatConverter().orElseThrow().project(5, 50))
                .containsExactly(new double[] {3_962_799.45, 2_999_718.85}, within(0.01));
        for (String code : List.of("EPSG:5514", "EPSG:27700", "EPSG:2056", "EPSG:8857", "EPSG:27572")) {
            LonLatConverter lonLatConverter = Crs.parse(code).lonLatConverter().orElseThrow();
            double[] at = lonLatConverter.project(code.equals("EPSG:27700") ? -1 : 9, 49);
            assertThat(lonLatConverter.degrees(at[0], at[1]))
                    .as(code)
                    .containsExactly(new double[] {code.equals("EPSG:27700") ? -1 : 9, 49}, within(1e-7));
        }
        assertThatThrownBy(() -> PLAIN.projection("robinson")).hasMessageContaining("equal-earth");
    }

    /** A degree of latitude is 111.2 km. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "albers", "mercator", "EPSG:3035"})
    void theScaleBarAndTheArrowAreTrue(String projection) throws IOException {
        MapFrame frame = frame(mainland(), PLAIN.projection(projection));
        Point2D south = frame.centres().apply(15);
        Point2D north = frame.centres().apply(21);
        ScaleBar bar = frame.scaleBar(100).orElseThrow();
        assertThat(south.distance(north)
                        / bar.length()
                        * Double.parseDouble(bar.label().replace(" km", "")))
                .isCloseTo(111.2, within(1.0));
        assertThat(frame.north())
                .isCloseTo(Math.atan2(north.getX() - south.getX(), south.getY() - north.getY()), within(0.015));
    }

    @Test
    void aBackgroundInAnotherSystemLiesUnderTheLayer() throws IOException {
        SimpleFeatureCollection regions = Layers.read(data("new-zealand/regions.shp"));
        Layers.write(regions, file("degrees.geojson"));
        Result<?> result = Moraine.map(regions, "INCOME", DEFAULTS.where("ISLAND = 'North'"));
        FigureOptions bare = PLAIN.withoutTitle().withoutCaption();
        BufferedImage same = Figures.map(result, bare.background(regions).extent(1.4e6, 5.2e6, 2.1e6, 6.2e6))
                .toImage();
        BufferedImage other = Figures.map(
                        result,
                        bare.background(Layers.read(file("degrees.geojson"))).extent(1.4e6, 5.2e6, 2.1e6, 6.2e6))
                .toImage();
        Function<BufferedImage, int[]> pixels =
                image -> image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        int[] first = pixels.apply(same);
        int[] second = pixels.apply(other);
        long land = Arrays.stream(first).filter(rgb -> rgb == 0xFFF6F0DE).count();
        assertThat(land).isGreaterThan(20_000);
        assertThat(IntStream.range(0, first.length)
                        .filter(k -> first[k] != second[k])
                        .count())
                .isLessThan(land / 100);
    }

    @Test
    void aPictureForPrintHasItsSizeAndResolution() throws IOException {
        Figure figure = Figures.map(
                Moraine.moran(provinces(), "GRP_PC"), PLAIN.printWidth(85).dpi(600));
        for (boolean png : List.of(true, false)) {
            var bytes = new ByteArrayOutputStream();
            if (png) {
                figure.writePng(bytes);
            } else {
                figure.writeTiff(bytes);
            }
            var in = ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray()));
            var reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            var size = (IIOMetadataNode)
                    ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_1.0"))
                            .getElementsByTagName("HorizontalPixelSize")
                            .item(0);
            assertThat(reader.getWidth(0)).isEqualTo(2008);
            assertThat(Double.parseDouble(size.getAttribute("value"))).isCloseTo(25.4 / 600, within(1e-5));
        }
        assertThat(svg(figure)).contains("width=\"85.0mm\"", "I = 0.2823, p = ");
    }

    @Test
    void aLayerThatMayBeInDegreesGetsAHintAndNoScaleBar() throws IOException {
        Figure figure = Figures.map(Moraine.moran(Layers.read(data("spdep/columbus.shp")), "CRIME"), PLAIN);
        assertThat(svg(figure)).doesNotContain("units<", " km<");
        assertThat(figure.warnings()).singleElement().asString().contains("has no CRS");
    }

    @Test
    void aLayerAroundAPoleHasNoArrowAndOneAcross180StaysWhole() throws IOException {
        write(
                "p.csv",
                "lon,lat,V\n"
                        + IntStream.range(0, 12)
                                .mapToObj(k -> (30 * k - 170) + ",70," + k)
                                .collect(Collectors.joining("\n")));
        Figure polar = Figures.map(
                Moraine.map(Layers.read(file("p.csv"), ReadOptions.defaults().crs("EPSG:4326")), "V", DEFAULTS),
                PLAIN.withNorthArrow());
        assertThat(svg(polar)).contains("azimuthal").doesNotContain(">N<");
        assertThat(polar.warnings()).anyMatch(warning -> warning.contains("no north arrow"));
        MapFrame frame = frame(mainland(-20, 64, 60, 60, 110, 60, 179, 66, -180, 66), PLAIN.withoutInsets());
        assertThat(frame.centres().apply(39).distance(frame.centres().apply(40)))
                .isLessThan(8);
    }

    /** The middle square is a thousandth as wide as the others, and would not cover a pixel. */
    @Test
    void aTinyFeatureShowsItsColour() throws IOException {
        write(
                "t.csv",
                "WKT,V\n\"POLYGON((0 0,1000 0,1000 1000,0 1000,0 0))\",1\n\"POLYGON((1100 500,1101 500,1101 501,1100 501,1100 500))\",9\n\"POLYGON((1200 0,2200 0,2200 1000,1200 1000,1200 0))\",2\n");
        String svg =
                svg(Figures.map(Moraine.map(Layers.read(file("t.csv")), "V", DEFAULTS.set("classes", "5")), PLAIN));

        // Of all in that colour, only a dot has curves.
        assertThat(svg).containsPattern("fill=\"#800026\" d=\"M[^\"]*C");
    }

    @Test
    void aFineGridGetsNoDots() throws IOException {
        write(
                "t.csv",
                "WKT,V\n"
                        + IntStream.range(0, 10_000)
                                .mapToObj(k -> "\"POLYGON((%1$d %2$d,%3$d %2$d,%3$d %4$d,%1$d %4$d,%1$d %2$d))\",%5$d\n"
                                        .formatted(k % 100, k / 100, k % 100 + 1, k / 100 + 1, k % 997 == 0 ? 9 : 1))
                                .collect(Collectors.joining()));

        assertThat(svg(Figures.map(
                        Moraine.map(Layers.read(file("t.csv")), "V", DEFAULTS.set("classes", "5")),
                        PLAIN.printWidth(85))))
                .doesNotContainPattern("fill=\"#800026\" d=\"M[^\"]*C");
    }
}
