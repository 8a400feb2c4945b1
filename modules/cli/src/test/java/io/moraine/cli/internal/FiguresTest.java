package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.internal.method.Analysis;
import io.moraine.spi.text.Words;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.w3c.dom.Document;

class FiguresTest extends CommandTest {
    static final String HOSTILE = row(
            "'N':'<script>alert(1)</script>','A & B':1",
            "'N':'A & B','A & B':2",
            "'N':'北京','A & B':4",
            "'N':'d','A & B':9",
            "'N':'e','A & B':7");

    private String text(String xml) throws Exception {
        var factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document document = factory.newDocumentBuilder().parse(file(xml).toFile());
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        return document.getDocumentElement().getTextContent();
    }

    /**
     * The colour at a share of the width and height of everything that is not white, left of the legend and between the
     * title and the caption.
     */
    private int pixel(String png, double across, double down) throws IOException {
        BufferedImage image = ImageIO.read(file(png).toFile());
        var box = new Envelope();
        for (int y = image.getHeight() / 12; y < image.getHeight() * 0.935; y++) {
            for (int x = 0; x < image.getWidth() * 0.77; x++) {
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
        String command = "moran" + PROVINCES + "--field GRP_PC --weights power --map @m.png";
        assertThat(features(command).stream()
                        .filter(f -> f.get("NAME").asText().matches("Inner Mongolia|Xinjiang"))
                        .map(f -> f.get("CLUSTER").asText()))
                .containsExactly("H-H", "L-L");
        assertThat(new int[] {pixel("m.png", 0.70, 0.31), pixel("m.png", 0.2, 0.36)})
                .containsExactly(0xFF0000, 0x0000FF);
        json(command + " --force --palette colorblind");
        assertThat(pixel("m.png", 0.70, 0.31)).isEqualTo(0xB2182B);
        json(command + " --force --size 900x700");
        assertThat(ImageIO.read(file("m.png").toFile()))
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(900, 700);
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        write("a.geojson", HOSTILE);
        json(
                "moran @a.geojson --field \"A & B\" --label N --prefix <& --map @m.svg --plot @p.svg --report @r.html --style @s.sld --style @s.qml");
        assertThat(text("m.svg"))
                .contains(
                        "<script>alert(1)</script>",
                        "A & B",
                        "北京",
                        "Not significant (5)",
                        "High–High (0)",
                        "queen contiguity",
                        " km");
        assertThat(text("p.svg")).contains("Spatial lag of A & B");
        assertThat(text("s.sld")).contains("Moran's I of A & B", "<&CLUSTER");
        assertThat(text("s.qml")).isBlank();
        assertThat(read("s.qml")).contains("&quot;&lt;&amp;CLUSTER&quot; = &#39;H-H&#39;", "255,0,0,255");
        assertThat(read("r.html")).contains("&lt;script&gt;alert(1)").doesNotContain("<script>alert");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moran --field URBAN",
                "geary --field URBAN",
                "getis --field URBAN",
                "cross --x URBAN --y GRP_PC",
                "residuals --y URBAN --x GRP_PC",
                "correlogram --field URBAN --y GRP_PC",
                "compare --field URBAN --weights queen --weights power",
                "weights",
                "simulate --runs 2 --permutations 19",
                "panel"
            })
    void everyAnalysisDrawsEveryPlotThatItsHelpLists(String command) throws Exception {
        Analysis analysis = Analysis.valueOf(command.split(" ")[0].toUpperCase(Locale.ROOT));
        String full = analysis == Analysis.PANEL ? PANEL : command + PROVINCES;
        for (String kind : analysis.plots()) {
            json(full + "--force --title T42 --plot @p.svg --plot-type " + kind);
            assertThat(text("p.svg")).contains("T42").doesNotContain("undefined");
        }
        json(full + "--report @r.html" + (analysis.isLocal() ? " --map @m.svg --map-type index --style @s.sld" : ""));
        assertThat(read("r.html"))
                .contains("class=\"finding\"", "<pre>moraine " + Words.option(analysis), "<img")
                .doesNotContainPattern("[>\" M]NaN[<\" ]");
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
            json("moran @" + layer + ".geojson --field \"A & B\" --weights knn:1 --map-type quadrants --map @" + layer
                    + ".png");
            BufferedImage image = ImageIO.read(file(layer + ".png").toFile());
            assertThat(image.getRGB(0, 0, 1320, image.getHeight(), null, 0, 1320))
                    .contains(0xFFFF0000, 0xFF0000FF);
        }
    }
}
