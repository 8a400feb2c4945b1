package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Categories;
import io.moraine.cartography.internal.label.Label;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.map.MapLabels;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Layer;
import io.moraine.weights.Normalization;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of labels, checked on the outlines themselves rather than on the raster that placed them. */
class LabelRulesTest extends DrawingTest {
    private static final String SPDATA = "/usr/lib/R/site-library/spData/shapes/";

    private record Laid(List<Label> labels, List<Label> ofSignificant, Set<String> significant, MapLayout mapLayout) {}

    private static Laid check(SimpleFeatureCollection features, String field, String name, double width) {
        Outcome<?> outcome = Outcome.of(Moraine.moran(features, field, DEFAULTS.normalize(Normalization.ROW)));
        Layer layer = outcome.features();
        Categories clusters = outcome.presentation().locals().get(0).categories();
        var mapLayout = new MapLayout(layer, MapExtent.AUTOMATIC);
        var room = new Rectangle2D.Double(0, 0, width, 32 + mapLayout.aspect() * (width - 32));
        var frame = new MapFrame(mapLayout, new Rectangle2D.Double(16, 16, width - 32, room.height - 32));
        LabelSelection selection = PLAIN.label(name).settings().labels(layer, clusters);
        List<Label> labels = new MapLabels(frame, room, selection, row -> new Swatch(0)).labels();
        for (Label label : labels) {
            String text = label.site().text();
            List<Path2D> own = IntStream.range(0, layer.size())
                    .filter(row -> selection.text(row).equals(text))
                    .mapToObj(frame::path)
                    .toList();
            assertThat(room.contains(label.box())).as(text + " is on the page").isTrue();
            Line2D leader = label.leader();
            Point2D on = leader == null
                    ? new Point2D.Double(label.box().getCenterX(), label.box().getCenterY())
                    : leader.getP1();
            assertThat(own)
                    .as(text + " is on its feature")
                    .anyMatch(path -> path.intersects(on.getX() - 0.5, on.getY() - 0.5, 1, 1));
            if (leader == null) {
                assertThat(IntStream.range(0, 200)
                                .filter(k -> own.stream()
                                        .anyMatch(path -> path.contains(
                                                label.box().getX() + label.box().getWidth() * (k % 20 + 0.5) / 20,
                                                label.box().getY() + label.box().getHeight() * (k / 20 + 0.5) / 10)))
                                .count())
                        .as(text + " is mostly on it")
                        .isGreaterThan(110);
            } else {
                assertThat(leader.getP1().distance(leader.getP2())).as(text).isBetween(4.0, 36.0);
                assertThat(label.box().intersects(leader.getX2() - 1.5, leader.getY2() - 1.5, 3, 3))
                        .as(text + " is at the end of its leader")
                        .isTrue();
            }
            assertThat(labels)
                    .filteredOn(other -> other != label)
                    .as(text + " touches nothing")
                    .noneMatch(other -> other.box().intersects(label.box())
                            || (leader != null
                                    && (other.box().intersectsLine(leader)
                                            || (other.leader() != null
                                                    && other.leader().intersectsLine(leader)))));
        }
        Set<String> significant = IntStream.range(0, layer.size())
                .filter(selection.significant())
                .mapToObj(selection::text)
                .collect(Collectors.toSet());
        List<Label> only = new MapLabels(
                        frame,
                        room,
                        PLAIN.label(name).labelOnlySignificant().settings().labels(layer, clusters),
                        row -> new Swatch(0))
                .labels();
        assertThat(only)
                .isNotEmpty()
                .allMatch(label -> significant.contains(label.site().text()));
        assertThat(labels).map(label -> -label.site().claim()).isSorted();
        return new Laid(labels, only, significant, mapLayout);
    }

    @ParameterizedTest
    @ValueSource(doubles = {330, 680})
    void theProvinces(double width) {
        Laid laid = check(provinces(), "GRP_PC", "NAME", width);
        assertThat(laid.labels()).hasSizeGreaterThan(14);
        assertThat(laid.ofSignificant()).hasSameSizeAs(laid.significant());
    }

    @Tag("peers")
    @ParameterizedTest
    @CsvSource({
        SPDATA + "world.gpkg,lifeExp,name_long,860,70",
        SPDATA + "boston_tracts.shp,CMEDV,TOWN,680,55",
        "/usr/lib/python3/dist-packages/libpysal/examples/mexico/mexicojoin.shp,PCGDP2000,NAME,680,24"
    })
    void theWorldBostonAndMexico(Path file, String field, String name, double width, int fewest) {
        for (double share : List.of(0.5, 1.0)) {
            Laid laid = check(Layers.read(file), field, name, share * width);
            assertThat(laid.mapLayout().insets()).isZero();
            assertThat(laid.labels())
                    .hasSizeGreaterThan(share < 1 ? 5 : fewest)
                    .map(label -> label.site().text())
                    .doesNotHaveDuplicates();
        }
    }

    @Tag("peers")
    @Test
    void theFiftyStatesHaveTwoInsets() throws Exception {
        peer("Rscript", ROOT + "/modules/cartography/src/test/resources/states.R", "states.gpkg");
        Laid laid = check(Layers.read(file("states.gpkg")), "DENSITY", "NAME", 680);
        assertThat(laid.mapLayout().insets()).isEqualTo(2);
        assertThat(laid.labels())
                .hasSizeGreaterThan(45)
                .map(label -> label.site().text())
                .contains("Alaska", "Hawaii")
                .containsAll(laid.significant());
    }

    @Test
    void aLabelLeavesTheColourOfItsFeature() throws IOException {
        Result<?> result = Moraine.moran(provinces(), "GRP_PC", DEFAULTS.weights("power"));
        String svg = svg(Figures.map(result, PLAIN.label("NAME")));
        assertThat(svg)
                .containsPattern("stroke=\"#0000ff\"[^>]*>Xinjiang<")
                .containsPattern("fill=\"#ffffff\">Xinjiang<");
        assertThat(svg(Figures.plot(result, "scatter", PLAIN.label("NAME").labelOnlySignificant())))
                .contains(">Xinjiang<")
                .doesNotContain(">Shanghai<");
    }

    /** The tracts of these cities are most of the cold spots, and are ringed by hot ones. */
    @Tag("peers")
    @Test
    void aCityOfManySpotsIsNamedBeforeItsSuburbs() throws IOException {
        Result<?> result = Moraine.getis(Layers.read(Path.of(SPDATA + "NY8_utm18.shp")), "PCTOWNHOME", DEFAULTS);

        assertThat(svg(Figures.map(
                        result, PLAIN.mapType(MapType.INDEX).label("AREANAME").labelOnlySignificant())))
                .contains(">Syracuse", ">Binghamton");
    }

    /** French Guiana's inset lies in the Mediterranean, and Russia is three times as wide as the rest. */
    @Tag("peers")
    @Test
    void europeStandsUprightAndKeepsItsLabelsOutOfTheInset() {
        Layer europe = Outcome.of(Moraine.map(
                        Layers.read(Path.of(SPDATA + "world.gpkg")),
                        "gdpPercap",
                        DEFAULTS.where("continent = 'Europe'")))
                .features();
        var mapLayout = new MapLayout(europe, MapExtent.AUTOMATIC);
        var room = new Rectangle2D.Double(0, 0, 680, 680 * mapLayout.aspect());
        var frame = new MapFrame(mapLayout, room);
        LabelSelection selection = PLAIN.label("name_long").settings().labels(europe, null);
        Function<String, Point2D> centre = name -> frame.centres()
                .apply(IntStream.range(0, europe.size())
                        .filter(row -> selection.text(row).equals(name))
                        .findFirst()
                        .orElseThrow());

        assertThat(centre.apply("Sweden").getX())
                .isCloseTo(
                        centre.apply("Austria").getX(),
                        within(0.2 * centre.apply("Sweden").distance(centre.apply("Austria"))));
        assertThat(frame.insets()).hasSize(1);
        assertThat(new MapLabels(frame, room, selection, row -> new Swatch(0)).labels())
                .filteredOn(label -> label.box().intersects(frame.insets().get(0)))
                .allMatch(label -> label.site().text().equals("France (part)"));
    }
}
