package io.moraine.cartography.internal.page;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The elements of an SVG. Text stays text, in a font with the widths of Arial and Helvetica, so it can be edited and
 * searched. Where a viewer has none of these, another is squeezed to the same length.
 */
public final class SvgCanvas extends Canvas {
    /** The attributes that the enclosing {@code svg} element must have. */
    public static final String STYLE =
            "font-family=\"'Liberation Sans',Arial,Helvetica,'Droid Sans Fallback',sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\"";

    private final StringBuilder svg = new StringBuilder();
    private final String name;
    private int clips;

    /** Makes a canvas whose ids start with {@code name}, so that several can share one HTML page. */
    public SvgCanvas(String name) {
        this.name = name;
    }

    public String elements() {
        return svg.toString();
    }

    private static String number(double value) {
        long hundredths = Math.round(100 * value);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    /** Returns a shape as the {@code d} attribute of an SVG path. */
    public static String path(Shape shape) {
        var data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            data.append("MLQCZ".charAt(segment));
            for (int k = 0; segment != PathIterator.SEG_CLOSE && k < 2 * Math.max(1, segment); k++) {
                data.append(k == 0 ? "" : " ").append(number(point[k]));
            }
        }
        return data.toString();
    }

    private static boolean isEvenOdd(Shape shape) {
        return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }

    @Override
    void fill(Shape shape, Color colour) {
        svg.append("<path fill=\"" + Markup.hex(colour) + (isEvenOdd(shape) ? "\" fill-rule=\"evenodd" : "") + "\" d=\""
                + path(shape) + "\"/>\n");
    }

    @Override
    void stroke(Shape shape, Color colour, double width, float... dashes) {
        Stream<String> lengths = IntStream.range(0, dashes.length).mapToObj(k -> number(dashes[k]));
        String dashed = lengths.collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
        svg.append(
                "<path" + line(colour, width) + (dashes.length == 0 ? "" : dashed) + " d=\"" + path(shape) + "\"/>\n");
    }

    private static String line(Color colour, double width) {
        return " fill=\"none\" stroke=\"" + Markup.hex(colour) + "\" stroke-width=\"" + number(width) + "\"";
    }

    @Override
    void clipped(Shape shape, Runnable drawing) {
        String id = name + "-" + clips++;
        svg.append("<clipPath id=\"" + id + "\"><path clip-rule=\"evenodd\" d=\"" + path(shape)
                + "\"/></clipPath>\n<g clip-path=\"url(#" + id + ")\">\n");
        drawing.run();
        svg.append("</g>\n");
    }

    @Override
    void text(TextOutline text, AffineTransform place, Color colour) {
        text(text, place, " fill=\"" + Markup.hex(colour) + "\"");
    }

    @Override
    void halo(TextOutline text, AffineTransform place, Color colour, double width) {
        text(text, place, line(colour, width) + " aria-hidden=\"true\"");
    }

    private void text(TextOutline text, AffineTransform place, String paint) {
        double angle = Math.toDegrees(Math.atan2(place.getShearY(), place.getScaleX()));
        String x = number(place.getTranslateX());
        String y = number(place.getTranslateY());
        svg.append("<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + number(Math.sqrt(place.getDeterminant()))
                + (text.bold() ? "\" font-weight=\"bold" : "")
                + (angle == 0 ? "" : "\" transform=\"rotate(" + number(angle) + " " + x + " " + y + ")")
                + (text.runs().isEmpty() || text.text().length() < 5
                        ? ""
                        : "\" lengthAdjust=\"spacingAndGlyphs\" textLength=\""
                                + number(text.width() * Math.sqrt(place.getDeterminant())))
                + "\"" + paint + ">" + Markup.escape(text.text()) + "</text>\n");
    }
}
