package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.cartography.MapType;
import io.moraine.cartography.Palette;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.Processors;
import org.geotools.util.Converters;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;

/** The shipped styles and requests, read from their files and run. */
class DescriptorTest {
    private static final Path DESCRIPTOR = Fixtures.ROOT.resolve("plugin-descriptor");
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private final ListFeatureCollection provinces = Fixtures.provinces();

    private static Element parse(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static List<Element> all(Element parent, String name) {
        return elements(parent.getElementsByTagNameNS("*", name));
    }

    private static Expression expression(Element element) {
        return element.getLocalName().equals("Literal")
                ? FILTERS.literal(element.getTextContent())
                : FILTERS.function(
                        element.getAttribute("name"),
                        elements(element.getChildNodes()).stream()
                                .map(DescriptorTest::expression)
                                .toArray(Expression[]::new));
    }

    /** Validates against the official schemas, which come from jars so that nothing is fetched. */
    private static void validate(String xml, String schema) throws Exception {
        var factory = SchemaFactory.newDefaultInstance();
        var inputs = (DOMImplementationLS)
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
        factory.setResourceResolver((type, namespace, publicId, location, base) -> {
            if (location == null || !location.startsWith("http")) {
                return null;
            }
            var input = inputs.createLSInput();
            input.setSystemId(DescriptorTest.class
                    .getResource(location.replace("http://schemas.opengis.net", "/ogc")
                            .replace("http://www.w3.org", "/w3c"))
                    .toString());
            return input;
        });
        factory.newSchema(DescriptorTest.class.getResource("/ogc/" + schema))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
    }

    private Result<?> library(String style) {
        return style.equals("lisa")
                ? Moraine.moran(provinces, "GRP_PC")
                : Moraine.cross(provinces, "GRP_PC", "URBAN", Options.defaults());
    }

    @ParameterizedTest
    @CsvSource({"lisa,CLUSTER", "lsci,CLUST_XY"})
    void everyTileGetsTheValuesOfTheWholeLayer(String style, String attribute) throws Exception {
        Element call = elements(all(parse(DESCRIPTOR.resolve("styles/" + style + ".sld")), "Transformation")
                        .get(0)
                        .getChildNodes())
                .get(0);
        var transformation = (RenderingTransformation) expression(call);
        SimpleFeatureSource source = DataUtilities.source(provinces);
        for (Filter tile : List.of(
                FILTERS.bbox("the_geom", 100, 25, 105, 30, "EPSG:4326"),
                FILTERS.bbox("the_geom", 103, 28, 120, 42, "EPSG:4326"))) {
            var query = new Query("provinces", tile, "the_geom", attribute);
            query.setHints(new Hints(Hints.GEOMETRY_DISTANCE, 0.5));
            Query inverted = transformation.invertQuery(query, null);
            assertThat(inverted.getHints()).isEmpty();
            var drawn = (SimpleFeatureCollection) transformation.evaluate(source.getFeatures(inverted));
            assertThat(Fixtures.column(drawn, attribute))
                    .isEqualTo(Fixtures.column(library(style).features(), attribute));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lisa", "lsci"})
    void stylesHaveTheClassesOfTheMapsAndAreValidSld(String style) throws Exception {
        // Transformation is GeoServer's extension, for which the OGC schema has no place.
        String standard = Files.readString(DESCRIPTOR.resolve("styles/" + style + ".sld"))
                .replaceFirst("(?s) *<Transformation>.*</Transformation>\n", "");
        assertThat(standard)
                .isEqualTo(Figures.sld(
                        library(style),
                        Map.of(),
                        FigureOptions.defaults()
                                .title(all(parse(DESCRIPTOR.resolve("styles/" + style + ".sld")), "Title")
                                        .get(0)
                                        .getTextContent())));
        validate(standard, "sld/1.0.0/StyledLayerDescriptor.xsd");
        assertThatThrownBy(() -> validate(standard.replace("Fill>", "Paint>"), "sld/1.0.0/StyledLayerDescriptor.xsd"))
                .hasMessageContaining("Paint");
    }

    @ParameterizedTest
    @EnumSource(MapType.class)
    void generatedStylesAreValidForEveryKindOfGeometry(MapType type) throws Exception {
        FigureOptions look = FigureOptions.defaults()
                .mapType(type)
                .palette(Palette.COLORBLIND)
                .title("A & <B>");
        Map<String, UnaryOperator<Geometry>> kinds =
                Map.of("Polygon", g -> g, "Line", Geometry::getBoundary, "Point", Geometry::getCentroid);
        for (String kind : kinds.keySet()) {
            var layer = new ListFeatureCollection(DataUtilities.createType("shapes", "the_geom:Geometry,V:Double"));
            provinces.forEach(f -> layer.add(SimpleFeatureBuilder.build(
                    layer.getSchema(),
                    List.of(kinds.get(kind).apply((Geometry) f.getDefaultGeometry()), f.getAttribute("URBAN")),
                    null)));
            String sld = Figures.sld(Moraine.moran(layer, "V"), Map.of(), look);
            assertThat(sld).contains("<" + kind + "Symbolizer>");
            validate(sld, "sld/1.0.0/StyledLayerDescriptor.xsd");
        }
    }

    @ParameterizedTest
    @CsvSource({"local-moran,LISA,2.28947299396", "cross-correlation,sci,0.27817713", "correlogram,R,250"})
    void sampleRequestsRun(String name, String attribute, double first) throws Exception {
        Element request = parse(DESCRIPTOR.resolve("requests/" + name + ".xml"));
        String process = all(request, "Identifier").get(0).getTextContent().replace("moraine:", "");
        var declared = Processors.getParameterInfo(new NameImpl("moraine", process));
        Map<String, Object> input = new HashMap<>();
        for (Element element : all(request, "Input")) {
            String key = all(element, "Identifier").get(0).getTextContent();
            input.put(
                    key,
                    key.equals("features")
                            ? provinces
                            : Converters.convert(
                                    all(element, "LiteralData").get(0).getTextContent(), declared.get(key).type));
        }
        assertThat((Double) Fixtures.column(Fixtures.run(process, input, null), attribute)
                        .get(0))
                .isCloseTo(first, within(5e-9));
    }
}
