package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A theme as SLD 1.0 or as QGIS QML.
 *
 * @param dimension 0 for points, 1 for lines, 2 for polygons
 */
record Styles(
        String title, Theme theme, int dimension, Map<String, String> renamed, Function<Message, String> translator) {
    /** GeoServer's names of the hatches. This list and the next three are in the order of {@link Swatch.Hatch}. */
    private static final List<String> SLD_HATCHES =
            List.of("", "slash", "horline", "backslash", "vertline", "times", "horline", "dot", "slash");

    private static final List<String> QML_HATCHES = List.of(
            "",
            "b_diagonal",
            "horizontal",
            "f_diagonal",
            "vertical",
            "diagonal_x",
            "horizontal",
            "dense7",
            "b_diagonal");
    private static final List<String> MARKS =
            List.of("circle", "triangle", "square", "cross", "x", "star", "triangle", "square", "x");
    private static final List<String> QML_MARKS =
            List.of("circle", "triangle", "square", "cross_fill", "diamond", "star", "triangle", "diamond", "cross2");

    /** Makes the style of a result's map, or of the first if it has several. */
    static Styles of(Outcome<?> outcome, Map<String, String> renamed, FigureSettings settings) {
        Presentation presentation = outcome.presentation();
        int dimension = outcome.features().shapes().dimension();
        var themes = new Themes(new ColorScheme(settings.palette, true, dimension == 1));
        Theme theme;
        if (MapPage.isChoropleth(outcome)) {
            Choropleth first = presentation.choropleths().get(0);
            theme = themes.of(first, first.frames().get(0));
        } else {
            LocalView view = presentation.locals().stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException("This analysis has no local results to style."));
            theme = themes.of(view, List.of(view), Themes.typeOf(view, settings));
        }
        if (theme.rules().get(0).conditions().get(0).column().name().isEmpty()) {
            throw new InputException("This analysis writes no quadrants to style. Choose another {--map-type}.");
        }
        var translator = new Translator(settings);
        String title = settings.titleOr(translator.apply(presentation.title()));
        return new Styles(title, theme, dimension, renamed, translator);
    }

    private String name(Theme.Condition condition) {
        return renamed.getOrDefault(
                condition.column().name(), condition.column().name());
    }

    String sld() {
        String rules = theme.rules().stream().map(this::sldRule).collect(Collectors.joining());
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
                .formatted(Markup.escape(title), rules.indent(8));
    }

    private String sldCondition(Theme.Condition condition) {
        String literal = "<ogc:Literal>" + Markup.escape(condition.value().toString()) + "</ogc:Literal>";
        String name = Markup.escape(name(condition));
        return "<ogc:%1$s><ogc:PropertyName>%2$s</ogc:PropertyName>%3$s</ogc:%1$s>"
                .formatted(condition.test().element, name, condition.test() == Theme.Test.NULL ? "" : literal);
    }

    private String sldRule(Theme.Rule rule) {
        String filter = rule.conditions().stream().map(this::sldCondition).collect(Collectors.joining());
        return "<Rule>\n  <Name>%1$s</Name>\n  <Title>%1$s</Title>\n  <ogc:Filter>\n    %2$s\n  </ogc:Filter>\n  %3$s\n</Rule>\n"
                .formatted(
                        Markup.escape(translator.apply(rule.label())),
                        rule.conditions().size() > 1 ? "<ogc:And>" + filter + "</ogc:And>" : filter,
                        symbolizer(rule.swatch()));
    }

    private String symbolizer(Swatch swatch) {
        String paint = "<Fill><CssParameter name=\"fill\">" + Markup.hex(swatch.colour())
                + "</CssParameter></Fill>\n    " + stroke(Swatch.OUTLINE, 0.5, "");
        String hatch = SLD_HATCHES.get(swatch.hatch().ordinal());
        String dashes = "<CssParameter name=\"stroke-dasharray\">" + dashes(swatch, " ") + "</CssParameter>";
        String line = stroke(swatch.ink(), 2, hatch.isEmpty() ? "" : dashes);
        return switch (dimension) {
            case 0 ->
                "<PointSymbolizer><Graphic><Mark><WellKnownName>"
                        + MARKS.get(swatch.hatch().ordinal()) + "</WellKnownName>\n    " + paint
                        + "\n  </Mark><Size>8</Size></Graphic></PointSymbolizer>";
            case 1 -> "<LineSymbolizer>\n    " + line + "\n  </LineSymbolizer>";
            default ->
                "<PolygonSymbolizer>\n    " + paint + "\n  </PolygonSymbolizer>"
                        + (hatch.isEmpty()
                                ? ""
                                : "\n  <PolygonSymbolizer>\n    <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://"
                                        + hatch + "</WellKnownName>" + stroke(swatch.hatchColour(), 1, "")
                                        + "</Mark><Size>7</Size></Graphic></GraphicFill></Fill>\n  </PolygonSymbolizer>");
        };
    }

    private static String dashes(Swatch swatch, String separator) {
        return IntStream.range(0, swatch.dashes().length)
                .mapToObj(k -> Integer.toString((int) Math.ceil(swatch.dashes()[k])))
                .collect(Collectors.joining(separator));
    }

    private static String stroke(Color colour, double width, String more) {
        return "<Stroke><CssParameter name=\"stroke\">" + Markup.hex(colour)
                + "</CssParameter><CssParameter name=\"stroke-width\">" + width + "</CssParameter>" + more
                + "</Stroke>";
    }

    private String expression(Theme.Condition c) {
        String value = c.value() instanceof String text
                ? " '" + text.replace("\\", "\\\\").replace("'", "''") + "'"
                : " " + c.value();
        return "\"" + name(c).replace("\"", "\"\"") + "\" " + c.test().operator
                + (c.test() == Theme.Test.NULL ? "" : value);
    }

    /** Returns the QML properties of each symbol layer that a swatch needs. */
    private List<String> layers(Swatch swatch) {
        int hatch = swatch.hatch().ordinal();
        if (dimension == 1) {
            String solid = property("line_color", rgba(swatch.ink())) + property("line_width", "0.6");
            String dashed = property("use_custom_dash", "1")
                    + property("customdash_unit", "Point")
                    + property("customdash", dashes(swatch, ";"));
            return List.of(hatch == 0 ? solid : solid + dashed);
        }
        String paint = property("color", rgba(swatch.colour()))
                + property("outline_color", rgba(Swatch.OUTLINE))
                + property("outline_width", "0.15");
        if (hatch == 0) {
            return List.of(paint);
        }
        String hatching = property("color", rgba(swatch.hatchColour()))
                + property("style", QML_HATCHES.get(hatch))
                + property("outline_style", "no");
        return dimension == 0 ? List.of(paint + property("name", QML_MARKS.get(hatch))) : List.of(paint, hatching);
    }

    String qml() {
        var rules = new StringBuilder();
        var symbols = new StringBuilder();
        String kind = List.of("Marker", "Line", "Fill").get(dimension);
        for (int k = 0; k < theme.rules().size(); k++) {
            Theme.Rule rule = theme.rules().get(k);
            String filter = rule.conditions().stream().map(this::expression).collect(Collectors.joining(" AND "));
            rules.append("<rule key=\"%1$s\" symbol=\"%1$s\" label=\"%2$s\" filter=\"%3$s\"/>\n"
                    .formatted(k, Markup.escape(translator.apply(rule.label())), Markup.escape(filter)));
            symbols.append(
                    "<symbol name=\"%s\" type=\"%s\" alpha=\"1\">\n".formatted(k, kind.toLowerCase(Locale.ROOT)));
            layers(rule.swatch())
                    .forEach(properties -> symbols.append(
                            "  <layer class=\"Simple%s\" enabled=\"1\">\n    <Option type=\"Map\">\n%s    </Option>\n  </layer>\n"
                                    .formatted(kind, properties.indent(6))));
            symbols.append("</symbol>\n");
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
