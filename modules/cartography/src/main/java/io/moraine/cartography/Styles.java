package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.spi.Outcome;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.Markup;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A theme as SLD 1.0 or as QGIS QML.
 *
 * @param dimension 0 for points, 1 for lines, 2 for polygons
 */
record Styles(String title, Theme theme, int dimension, Map<String, String> renamed) {
    private static final String OUTLINE = Markup.hex(MapFrame.OUTLINE);

    /** For cross-correlation, the style shows x with the neighbours' y. */
    static Styles of(Outcome<?> outcome, Map<String, String> renamed, Look look) {
        if (outcome.story().locals().isEmpty()) {
            throw new InputException("This analysis has no local results to style.");
        }
        Theme theme = Theme.of(outcome.story().locals().get(0), look);
        if (theme.rules().get(0).conditions().get(0).column().name().isEmpty()) {
            throw new InputException("This analysis writes no quadrants to style. Choose another {--map-type}.");
        }
        return new Styles(
                look.titleOr(outcome.story().title()),
                theme,
                outcome.features().shapes().dimension(),
                renamed);
    }

    private String name(Theme.Condition condition) {
        return renamed.getOrDefault(
                condition.column().name(), condition.column().name());
    }

    String sld() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
                  <NamedLayer>
                    <Name>moraine</Name>
                    <UserStyle>
                      <Title>%s</Title>
                      <FeatureTypeStyle>
                %s      </FeatureTypeStyle>
                    </UserStyle>
                  </NamedLayer>
                </StyledLayerDescriptor>
                """
                .formatted(
                        Markup.escape(title),
                        theme.rules().stream()
                                .map(this::sldRule)
                                .collect(Collectors.joining())
                                .indent(8));
    }

    private String sldRule(Theme.Rule rule) {
        String filter = rule.conditions().stream()
                .map(c ->
                        "<ogc:%1$s><ogc:PropertyName>%2$s</ogc:PropertyName><ogc:Literal>%3$s</ogc:Literal></ogc:%1$s>"
                                .formatted(c.test().element, Markup.escape(name(c)), c.value()))
                .collect(Collectors.joining());
        String colour = Markup.hex(rule.colour());
        String paint =
                "<Fill><CssParameter name=\"fill\">" + colour + "</CssParameter></Fill>\n    " + stroke(OUTLINE, 0.5);
        String symbolizer =
                switch (dimension) {
                    case 0 ->
                        "<PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName>\n    " + paint
                                + "\n  </Mark><Size>8</Size></Graphic></PointSymbolizer>";
                    case 1 ->
                        "<LineSymbolizer>\n    " + stroke(Markup.hex(MapFrame.asLine(rule.colour())), 2)
                                + "\n  </LineSymbolizer>";
                    default -> "<PolygonSymbolizer>\n    " + paint + "\n  </PolygonSymbolizer>";
                };
        return "<Rule>\n  <Name>%1$s</Name>\n  <Title>%1$s</Title>\n  <ogc:Filter>\n    %2$s\n  </ogc:Filter>\n  %3$s\n</Rule>\n"
                .formatted(
                        Markup.escape(rule.label()),
                        rule.conditions().size() > 1 ? "<ogc:And>" + filter + "</ogc:And>" : filter,
                        symbolizer);
    }

    private static String stroke(String colour, double width) {
        return "<Stroke><CssParameter name=\"stroke\">" + colour + "</CssParameter><CssParameter name=\"stroke-width\">"
                + width + "</CssParameter></Stroke>";
    }

    String qml() {
        var rules = new StringBuilder();
        var symbols = new StringBuilder();
        String kind = List.of("Marker", "Line", "Fill").get(dimension);
        for (int k = 0; k < theme.rules().size(); k++) {
            Theme.Rule rule = theme.rules().get(k);
            String filter = rule.conditions().stream()
                    .map(c -> "\"" + name(c).replace("\"", "\"\"") + "\" " + c.test().operator + " "
                            + (c.value() instanceof String ? "'" + c.value() + "'" : c.value()))
                    .collect(Collectors.joining(" AND "));
            rules.append("<rule key=\"%1$s\" symbol=\"%1$s\" label=\"%2$s\" filter=\"%3$s\"/>\n"
                    .formatted(k, Markup.escape(rule.label()), Markup.escape(filter)));
            String properties = dimension == 1
                    ? property("line_color", rgba(MapFrame.asLine(rule.colour()))) + property("line_width", "0.6")
                    : property("color", rgba(rule.colour()))
                            + property("outline_color", rgba(MapFrame.OUTLINE))
                            + property("outline_width", "0.15");
            symbols.append(
                    "<symbol name=\"%s\" type=\"%s\" alpha=\"1\">\n  <layer class=\"Simple%s\" enabled=\"1\">\n    <Option type=\"Map\">\n%s    </Option>\n  </layer>\n</symbol>\n"
                            .formatted(k, kind.toLowerCase(Locale.ROOT), kind, properties.indent(6)));
        }
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <qgis version="3.22" styleCategories="Symbology">
                  <renderer-v2 type="RuleRenderer">
                    <rules key="root">
                %s    </rules>
                    <symbols>
                %s    </symbols>
                  </renderer-v2>
                </qgis>
                """
                .formatted(rules.toString().indent(6), symbols.toString().indent(6));
    }

    private static String property(String name, String value) {
        return "<Option type=\"QString\" name=\"" + name + "\" value=\"" + value + "\"/>\n";
    }

    private static String rgba(Color colour) {
        return colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ",255";
    }
}
