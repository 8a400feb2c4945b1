package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.support.text.Formatting;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FiguresTest extends DrawingTest {

    private static String text(String xml) throws Exception {
        var factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document document = factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        return document.getDocumentElement().getTextContent();
    }

    /** The colour at a share of the width and height of everything that is not white, left of the legend. */
    private static int pixel(BufferedImage image, double across, double down) {
        var box = new Envelope();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth() * 0.82; x++) {
                if (image.getRGB(x, y) != -1) {
                    box.expandToInclude(x, y);
                }
            }
        }
        return image.getRGB(
                        (int) (box.getMinX() + across * box.getWidth()), (int) (box.getMinY() + down * box.getHeight()))
                & 0xFFFFFF;
    }

    @Test
    void thePixelInsideAProvinceHasTheColourOfItsClass() throws IOException {
        // In the north, a little right of the middle, lies Inner Mongolia; in the far west, Xinjiang.
        Result<?> result = Moraine.moran(provinces(), "GRP_PC", DEFAULTS.weights("power"));
        assertThat(DataUtilities.list(result.features()).stream()
                        .filter(f -> f.getAttribute("NAME").toString().matches("Inner Mongolia|Xinjiang"))
                        .map(f -> f.getAttribute("CLUSTER")))
                .containsExactly("H-H", "L-L");
        FigureOptions bare = PLAIN.withoutTitle().withoutCaption();
        BufferedImage map = Figures.map(result, bare).toImage();
        assertThat(new int[] {pixel(map, 0.70, 0.31), pixel(map, 0.2, 0.36)}).containsExactly(0xFF0000, 0x0000FF);
        assertThat(pixel(Figures.map(result, bare.palette(Palette.COLORBLIND)).toImage(), 0.70, 0.31))
                .isEqualTo(0xB2182B);
        try (OutputStream out = Files.newOutputStream(file("m.png"))) {
            Figures.map(result, PLAIN.size(900, 700)).writePng(out);
        }
        assertThat(ImageIO.read(file("m.png").toFile()))
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(900, 700);
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Result<?> result = Moraine.moran(layer("a.geojson", HOSTILE), "A & B", DEFAULTS.prefix("<&"));
        FigureOptions labelled = PLAIN.label("N");
        String qml = Figures.qml(result, Map.of(), PLAIN);
        assertThat(text(svg(Figures.map(result, labelled))))
                .contains(
                        "<script>alert(1)</script>",
                        "A & B",
                        "北京",
                        "Not significant (5)",
                        "High–High (0)",
                        "queen contiguity",
                        " km");
        assertThat(text(svg(Figures.plot(result, "scatter", PLAIN)))).contains("Spatial lag of A & B");
        assertThat(text(Figures.sld(result, Map.of(), PLAIN))).contains("Moran's I of A & B", "<&CLUSTER");
        assertThat(text(qml)).isBlank();
        assertThat(qml).contains("&quot;&lt;&amp;CLUSTER&quot; = &#39;H-H&#39;", "255,0,0,255");
        assertThat(Figures.report(result, "", labelled))
                .contains("&lt;script&gt;alert(1)")
                .doesNotContain("<script>alert");
    }

    @Test
    void pointsAndLinesAreMapped() throws Exception {
        write(
                "lines.geojson",
                HOSTILE.replaceAll("\"Polygon\",\"coordinates\":\\[(.*?]])]", "\"LineString\",\"coordinates\":$1"));
        write(
                "points.geojson",
                HOSTILE.replaceAll("\"Polygon\",\"coordinates\":\\[\\[(.*?]).*?]]]", "\"Point\",\"coordinates\":$1"));
        for (String layer : List.of("lines", "points")) {
            Result<?> result = Moraine.moran(Layers.read(file(layer + ".geojson")), "A & B", DEFAULTS.weights("knn:1"));
            BufferedImage image =
                    Figures.map(result, PLAIN.mapType(MapType.QUADRANTS)).toImage();
            assertThat(image.getRGB(0, 0, 1320, image.getHeight() * 2 / 3, null, 0, 1320))
                    .contains(0xFFFF0000, 0xFF0000FF);
        }
    }

    private static Result<?> crime(Options options) {
        return Moraine.moran(Layers.read(data("spdep/columbus.shp")), "CRIME", options);
    }

    @Test
    void aLegendLeavesOutTheSideThatWasNotTested() throws IOException {
        assertThat(svg(Figures.map(crime(DEFAULTS.alternative(Alternative.LESS)), PLAIN)))
                .contains("Low–High")
                .doesNotContain("High–High");
    }

    @Test
    void aCaptionNamesOnlyTheTestThatTheColoursShow() throws IOException {
        Result<?> result = crime(DEFAULTS.permutations(9999).correction(Correction.BONFERRONI));
        assertThat(svg(Figures.map(result, PLAIN))).contains("Bonferroni");
        assertThat(svg(Figures.map(result, PLAIN.mapType(MapType.SIGNIFICANCE))))
                .contains("Bonferroni");
        assertThat(svg(Figures.map(result, PLAIN.mapType(MapType.INDEX))))
                .contains("The colours show no test")
                .doesNotContain("Bonferroni");
    }

    @Test
    void plotsShowTheTestThatTheFindingFollows() throws IOException {
        var cross = Moraine.cross(provinces(), "GRP_PC", "URBAN", DEFAULTS.weights("band:3000km"));
        assertThat(svg(Figures.plot(cross, "permutation", PLAIN)))
                .contains("p = " + Formatting.number(cross.summary().pRobust(), 2));
        var curve = Moraine.correlogram(provinces(), "GRP_PC", DEFAULTS.set("total", "variable"));
        assertThat(svg(Figures.plot(curve, "acf", PLAIN)).replaceAll(" d=\"[^\"]*\"| [xy]=\"[^\"]*\"", ""))
                .contains("Pointwise 95% envelope")
                .doesNotContain("1.96");
    }

    @Test
    void aResultWithoutATestStillHasAReport() throws IOException {
        Options all = DEFAULTS.weights("band:9000km");
        SimpleFeatureCollection provinces = provinces();
        assertThat(List.<Result<?>>of(
                        Moraine.moran(provinces, "URBAN", all),
                        Moraine.geary(provinces, "URBAN", all),
                        Moraine.getis(provinces, "URBAN", all),
                        Moraine.cross(provinces, "URBAN", "GRP_PC", all),
                        Moraine.residuals(provinces, "URBAN", List.of("GRP_PC"), all)))
                .allSatisfy(
                        result -> assertThat(Figures.report(result, "", PLAIN)).contains("Nothing was tested"));
        assertThat(Figures.report(Moraine.getis(provinces, "POP2000_Z", DEFAULTS), "", PLAIN))
                .contains("some values are negative");
    }

    @Test
    void aScaleBarOnMercatorShowsTheGround() throws IOException {
        // At 60° north, where y is 8,399,738, Mercator doubles every length.
        write("p.csv", "x,y,v\n0,8399738,1\n70000,8399000,2\n140000,8400400,4\n200000,8399738,9\n");
        write("half.csv", "x,y,v\n0,369,1\n35000,0,2\n70000,700,4\n100000,369,9\n");
        List<String> bars = new ArrayList<>();
        for (String[] source : new String[][] {{"p.csv", "EPSG:3857"}, {"half.csv", "EPSG:32633"}}) {
            var result = Moraine.moran(
                    Layers.read(file(source[0]), ReadOptions.defaults().crs(source[1])), "v", DEFAULTS);
            bars.add(Pattern.compile(">(\\d+ km)<")
                    .matcher(svg(Figures.map(result, PLAIN)))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1));
        }
        assertThat(bars.get(0)).isEqualTo(bars.get(1));
    }
}
