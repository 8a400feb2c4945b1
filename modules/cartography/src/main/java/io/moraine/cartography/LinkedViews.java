package io.moraine.cartography;

import io.moraine.analysis.spi.view.Category;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.Markup;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Projection;
import io.moraine.cartography.internal.ReadableAxis;
import io.moraine.cartography.internal.Scene;
import io.moraine.layer.spi.Column;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A map and a scatterplot as inline SVG, in which both marks of a feature carry its row as {@code data-i}. When only
 * some features are interactive, all of them are drawn on a picture underneath.
 */
final class LinkedViews {
    private static final double WIDTH = 560;
    private static final Rectangle2D PLOT = new Rectangle2D.Double(62, 10, 488, 400);
    private static final double PLOT_HEIGHT = 460;

    private final LocalView view;
    private final Look look;
    private final Theme theme;
    private final int[] classes;
    private final int[] shown;

    LinkedViews(LocalView view, int[] shown, Look look) {
        this.view = view;
        this.look = look;
        this.shown = shown;
        theme = Theme.of(view, look);
        classes = theme.classify(view.quadrants().values().length);
    }

    private Color colour(int row) {
        return theme.rules().get(classes[row]).colour();
    }

    private boolean thinned() {
        return shown.length < classes.length;
    }

    String legend() {
        return "<ul class=\"legend\"><li><b>" + Markup.escape(theme.title()) + "</b></li>"
                + theme.legend(classes).stream()
                        .map(rule -> "<li><i style=\"background:" + Markup.hex(rule.colour()) + "\"></i>"
                                + Markup.escape(rule.label()) + "</li>")
                        .collect(Collectors.joining())
                + "</ul>\n";
    }

    private StringBuilder open(String kind, double height, Consumer<Pen> everything) {
        var svg = new StringBuilder("<svg class=\"" + kind + (thinned() ? " thinned" : "") + "\" viewBox=\"0 0 " + WIDTH
                + " " + height + "\" tabindex=\"0\" role=\"application\" aria-label=\""
                + Markup.escape((kind.equals("map") ? "Map of " : "Scatterplot of ") + view.subject())
                + ". Arrow keys move between features, Enter selects.\">\n");
        if (thinned()) {
            Scene scene = new Scene() {
                @Override
                public double width() {
                    return WIDTH;
                }

                @Override
                public double height() {
                    return height;
                }

                @Override
                public void paint(Pen pen, double width, double pageHeight) {
                    everything.accept(pen);
                }
            };
            svg.append("<image width=\"" + WIDTH + "\" height=\"" + height + "\" href=\"")
                    .append(new Drawing(scene, look.withoutSize()).dataUri(false))
                    .append("\"/>\n");
        }
        return svg;
    }

    String map(Projection projection) {
        double height = Math.ceil(WIDTH * MapFrame.aspect(projection.shapes()));
        var frame = new MapFrame(projection.shapes(), new Rectangle2D.Double(0, 0, WIDTH, height));
        StringBuilder svg = open("map", height, pen -> frame.paint(pen, this::colour));
        for (int row : shown) {
            boolean line = projection.shapes().dimension(row) == 1;
            svg.append("<path data-i=\"" + row
                    + (line
                            ? "\" class=\"line\" stroke=\"" + Markup.hex(MapFrame.asLine(colour(row)))
                            : "\" fill=\"" + Markup.hex(colour(row)))
                    + "\" d=\"");
            double[] point = new double[6];
            for (PathIterator path = frame.path(row).getPathIterator(null, 0.1); !path.isDone(); path.next()) {
                int segment = path.currentSegment(point);
                svg.append(
                        segment == PathIterator.SEG_CLOSE
                                ? "Z"
                                : (segment == PathIterator.SEG_MOVETO ? "M" : " ") + Markup.tenth(point[0]) + " "
                                        + Markup.tenth(point[1]));
            }
            svg.append("\"/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    /** The range of a column, with room around it and around zero. */
    private record Span(double low, double high) {
        static Span of(Column column, int rows) {
            DoubleSummaryStatistics range = DoubleStream.concat(
                            DoubleStream.of(-1e-9, 1e-9),
                            IntStream.range(0, rows).mapToDouble(column::number).filter(Double::isFinite))
                    .summaryStatistics();
            double room = 0.1 * (range.getMax() - range.getMin());
            return new Span(range.getMin() - room, range.getMax() + room);
        }

        double share(double value) {
            return (value - low) / (high - low);
        }
    }

    String scatter() {
        Span own = Span.of(view.own(), classes.length);
        Span lag = Span.of(view.lag(), classes.length);
        DoubleUnaryOperator x = value -> Markup.tenth(PLOT.getX() + own.share(value) * PLOT.getWidth());
        DoubleUnaryOperator y = value -> Markup.tenth(PLOT.getMaxY() - lag.share(value) * PLOT.getHeight());
        IntPredicate plotted = row -> !Double.isNaN(view.lag().number(row));
        IntFunction<Point2D> at = row -> new Point2D.Double(
                x.applyAsDouble(view.own().number(row)),
                y.applyAsDouble(view.lag().number(row)));
        StringBuilder svg = open("scatter", PLOT_HEIGHT, pen -> IntStream.range(0, classes.length)
                .filter(plotted)
                .forEach(row -> pen.fill(
                        new Ellipse2D.Double(
                                at.apply(row).getX() - 1, at.apply(row).getY() - 1, 2, 2),
                        MapFrame.asLine(colour(row)))));
        svg.append("<path class=\"axis\" d=\"M%1$s %2$sH%3$sV%4$sH%1$sZM%5$s %2$sV%4$sM%1$s %6$sH%3$s\"/>\n"
                .formatted(
                        PLOT.getX(),
                        PLOT.getY(),
                        PLOT.getMaxX(),
                        PLOT.getMaxY(),
                        x.applyAsDouble(0),
                        y.applyAsDouble(0)));
        for (double tick : ReadableAxis.ticks(own.low(), own.high(), 0)) {
            svg.append(text("", x.applyAsDouble(tick), PLOT.getMaxY() + 18, ReadableAxis.spell(tick)));
        }
        for (double tick : ReadableAxis.ticks(lag.low(), lag.high(), 0)) {
            svg.append(text("end", PLOT.getX() - 5, y.applyAsDouble(tick) + 4, ReadableAxis.spell(tick)));
        }
        svg.append(text("", PLOT.getCenterX(), PLOT_HEIGHT - 10, view.ownLabel()))
                .append("<g transform=\"rotate(-90)\">")
                .append(text("", -PLOT.getCenterY(), 14, view.lagLabel()))
                .append("</g>\n");
        for (int corner = 0; corner < 4; corner++) {
            svg.append(text(
                    "corner",
                    (corner & 1) == 0 ? PLOT.getX() + 20 : PLOT.getMaxX() - 20,
                    corner < 2 ? PLOT.getMaxY() - 8 : PLOT.getY() + 18,
                    Category.quadrant(corner & 1, corner >> 1).label()));
        }
        double radius = classes.length > 500 ? 2 : 5;
        Arrays.stream(shown)
                .filter(plotted)
                .forEach(row -> svg.append("<circle data-i=\"%s\" cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>\n"
                        .formatted(row, at.apply(row).getX(), at.apply(row).getY(), radius, Markup.hex(colour(row)))));
        if (!Double.isNaN(view.slope())) {
            double[] ends = DoubleStream.of(own.low(), own.high())
                    .map(end -> view.slope() == 0
                            ? end
                            : Math.max(lag.low(), Math.min(lag.high(), view.slope() * end)) / view.slope())
                    .toArray();
            svg.append("<path class=\"trend\" d=\"M%s %sL%s %s\"/>\n"
                    .formatted(
                            x.applyAsDouble(ends[0]),
                            y.applyAsDouble(view.slope() * ends[0]),
                            x.applyAsDouble(ends[1]),
                            y.applyAsDouble(view.slope() * ends[1])));
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(String kind, double x, double y, String content) {
        return "<text class=\"" + kind + "\" x=\"" + x + "\" y=\"" + y + "\">" + Markup.escape(content) + "</text>\n";
    }
}
