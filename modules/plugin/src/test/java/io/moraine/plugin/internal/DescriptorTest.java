package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.cartography.MapType;
import io.moraine.cartography.Palette;
import java.io.StringReader;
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
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.Processors;
import org.geotools.util.Converters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;

/** The sample requests, read from their files and run, and the validity of styles. */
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
    static void validate(String xml, String schema) throws Exception {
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

    static RenderingTransformation transformation(Path style) throws Exception {
        return (RenderingTransformation)
                expression(elements(all(parse(style), "Transformation").get(0).getChildNodes())
                        .get(0));
    }

    @ParameterizedTest
    @EnumSource(MapType.class)
    void generatedStylesAreValidForEveryKindOfGeometry(MapType type) throws Exception {
        FigureOptions look =
                FigureOptions.defaults().mapType(type).palette(Palette.GREY).title("A & <B>");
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
