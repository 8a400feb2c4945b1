package io.moraine.plugin.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The shipped styles. Each is what {@code --style} writes, behind its transformation; {@code -Dmoraine.rewrite} brings
 * them up to date.
 */
class StylesTest {
    static final Path STYLES = Fixtures.ROOT.resolve("plugin-descriptor/styles");

    private static final String PARAMETER =
            """
            <ogc:Function name="parameter">
              <ogc:Literal>%s</ogc:Literal>
            %s</ogc:Function>
            """;

    /** Each input is NAME=VALUE, or NAME:VALUE if a request may replace it through env. */
    record Style(String name, String process, String title, String inputs) {
        Map<String, List<String>> given() {
            return Stream.of(inputs.split(" "))
                    .map(input -> input.split("[:=]", 2))
                    .collect(Collectors.groupingBy(
                            pair -> pair[0].replaceAll("\\d", ""),
                            Collectors.mapping(pair -> pair[1], Collectors.toList())));
        }
    }

    static Stream<Style> styles() {
        String usual = " weights:queen read=inputs";
        return Stream.of(
                new Style("lisa", "LocalMoran", "LISA clusters", "field:GRP_PC" + usual),
                        new Style("lsci", "LocalCrossCorrelation", "LSCI clusters", "x:GRP_PC y:URBAN" + usual),
                new Style("geary", "Geary", "Local Geary clusters", "field:GRP_PC" + usual),
                        new Style(
                                "joint-geary",
                                "Geary",
                                "Clusters in several fields",
                                "field1:GRP_PC field2:URBAN joint=true" + usual),
                new Style("getis", "GetisOrd", "Hot and cold spots", "field:GRP_PC" + usual),
                        new Style("lee", "LocalLee", "Clusters of Lee's L", "x:GRP_PC y:URBAN" + usual),
                new Style("losh", "LOSH", "Local heteroscedasticity", "field:GRP_PC" + usual),
                        new Style("joins", "LocalJoinCounts", "Clusters of an event", "field:EVENT class=1" + usual),
                new Style("residuals", "ResidualTest", "Clusters of residuals", "y:URBAN x:GRP_PC" + usual),
                        new Style(
                                "panel", "PanelCrossCorrelation", "Clusters of a panel", "x:GDP y:JOBS weights:queen"),
                new Style("transitions", "Transitions", "Types of move", "field:GDP weights:queen"),
                        new Style("emerging", "EmergingHotSpots", "Emerging hot spots", "field:GDP weights:queen"));
    }

    /** The provinces with the fields that the styles name. */
    static ListFeatureCollection layer() {
        Layer provinces = Layer.of(Fixtures.provinces());
        double[] urban = Fields.numbers(provinces, "URBAN");
        Layer layer = provinces.with(Stream.concat(
                        Stream.of(Column.of("EVENT", Vectors.of(29, i -> urban[i] < 47 ? 1 : 0))),
                        IntStream.range(0, 8)
                                .mapToObj(k -> Column.of(
                                        (k < 4 ? "GDP200" : "JOBS200") + k % 4,
                                        Vectors.of(29, i -> urban[i] + k * (i % 7)))))
                .toList());
        return new ListFeatureCollection(layer.getSchema(), DataUtilities.list(layer));
    }

    private static Result<?> library(Style style) {
        Options options = Options.defaults();
        for (var input : style.given().entrySet()) {
            options = input.getKey().equals("read")
                    ? options
                    : options.set(input.getKey(), input.getValue().toArray(String[]::new));
        }
        return Moraine.run(
                Methods.all().stream()
                        .filter(method -> method.processes().stream()
                                .anyMatch(process -> process.name().equals(style.process())))
                        .findFirst()
                        .orElseThrow()
                        .name(),
                layer(),
                options);
    }

    private static String transformation(Style style) {
        Map<String, String> values = new LinkedHashMap<>(Map.of("features", ""));
        for (String input : style.inputs().split(" ")) {
            String[] pair = input.split("[:=]", 2);
            String literal = "<ogc:Literal>" + pair[1] + "</ogc:Literal>\n";
            values.merge(
                    pair[0].replaceAll("\\d", ""),
                    (input.contains("=")
                                    ? literal
                                    : "<ogc:Function name=\"env\">\n  <ogc:Literal>" + pair[0] + "</ogc:Literal>\n  "
                                            + literal + "</ogc:Function>\n")
                            .indent(2),
                    String::concat);
        }
        return ("<Transformation>\n  <ogc:Function name=\"moraine:" + style.process() + "\">\n"
                        + values.entrySet().stream()
                                .map(value -> PARAMETER.formatted(value.getKey(), value.getValue()))
                                .collect(Collectors.joining())
                                .indent(4)
                        + "  </ogc:Function>\n</Transformation>")
                .indent(8);
    }

    @ParameterizedTest
    @MethodSource("styles")
    void aStyleHasTheClassesOfTheMapAndIsValidSld(Style style) throws Exception {
        String standard =
                Figures.sld(library(style), Map.of(), FigureOptions.defaults().title(style.title()));
        String whole = standard.replace("<FeatureTypeStyle>\n", "<FeatureTypeStyle>\n" + transformation(style));
        if (System.getProperty("moraine.rewrite") != null) {
            Files.writeString(STYLES.resolve(style.name() + ".sld"), whole);
        }
        assertThat(STYLES.resolve(style.name() + ".sld")).content(UTF_8).isEqualTo(whole);
        // Transformation is GeoServer's extension, for which the OGC schema has no place.
        DescriptorTest.validate(standard, "sld/1.0.0/StyledLayerDescriptor.xsd");
        assertThatThrownBy(() -> DescriptorTest.validate(
                        standard.replace("Fill>", "Paint>"), "sld/1.0.0/StyledLayerDescriptor.xsd"))
                .hasMessageContaining("Paint");
    }

    @ParameterizedTest
    @MethodSource("styles")
    void aTileGetsItsOwnFeaturesWithTheValuesOfTheWholeLayer(Style style) throws Exception {
        Path file = STYLES.resolve(style.name() + ".sld");
        String attribute = Pattern.compile("<ogc:PropertyName>(\\w+)")
                .matcher(Files.readString(file))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        var tile = new Envelope(100, 112, 25, 34);
        Map<String, Object> expected = new TreeMap<>();
        DataUtilities.list(library(style).features()).stream()
                .filter(feature -> ((Geometry) feature.getDefaultGeometry())
                        .getEnvelopeInternal()
                        .intersects(tile))
                .forEach(feature -> expected.put(feature.getID(), feature.getAttribute(attribute)));
        assertThat(expected).hasSizeBetween(5, 20);
        assertThat(Fixtures.byId(
                        Fixtures.draw(
                                DescriptorTest.transformation(file), DataUtilities.source(layer()), new Query(), tile),
                        attribute))
                .isEqualTo(expected);
    }

    @Test
    void everyMethodHasAProcessAndEveryKindOfClusterAStyle() {
        assertThat(Methods.all()).allMatch(method -> !method.processes().isEmpty());
        assertThat(Methods.all())
                .filteredOn(method -> method.product() == Method.Product.FEATURES
                        && !method.name().equals("map"))
                .allMatch(method -> styles().anyMatch(style ->
                        style.process().equals(method.processes().get(0).name())));
    }
}
