package io.moraine.cartography.internal.chart;

import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Chart;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.support.text.Message;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Divides a scatterplot into its quadrants, and names them.
 *
 * @param inverse whether the lag is on the horizontal axis
 */
record Quadrants(PlotArea plot, boolean inverse, List<MarkSeries> allSeries, Function<Message, String> translator) {
    /**
     * Paints the vertical axis through 0 and the names of the quadrants. Returns the boxes of the names, for labels to
     * avoid.
     */
    List<Rectangle2D> paint(Pen pen) {
        Rectangle2D area = plot.area();
        pen.stroke(new Line2D.Double(plot.x(0), area.getY(), plot.x(0), area.getMaxY()), Color.GRAY, 0.6);
        return IntStream.range(0, 4)
                .<Rectangle2D>mapToObj(corner -> {
                    int right = corner & 1;
                    int top = corner >> 1;
                    String name = translator.apply(Message.of(
                            (inverse ? Category.quadrant(top, right) : Category.quadrant(right, top)).label()));
                    double width = TextStyle.HEADING.width(name);
                    var box = new Rectangle2D.Double(
                            area.getX() + 5 + right * (area.getWidth() - 10 - width),
                            area.getMaxY() - 16 - top * (area.getHeight() - 19),
                            width,
                            13);
                    box.x += clearing(box, 1 - 2 * right);
                    pen.text(name, TextStyle.HEADING, Color.GRAY, box.getX(), box.getMaxY() - 2, 0);
                    return box;
                })
                .toList();
    }

    /** Returns how far a quadrant's name must slide sideways to clear the points; 0 if no position is clear. */
    private double clearing(Rectangle2D box, int direction) {
        double[] taken = allSeries.stream()
                .filter(series -> series.mark() == Chart.Mark.FEATURES || series.mark() == Chart.Mark.POINTS)
                .flatMapToDouble(series -> series.drawn()
                        .filter(k -> Math.abs(plot.y(series.y()[k]) - box.getCenterY()) < box.getHeight() / 2 + 3)
                        .mapToDouble(k -> plot.x(series.x()[k])))
                .toArray();
        double reach = box.getWidth() / 2 + 5;
        return DoubleStream.iterate(
                        0,
                        by -> Math.abs(by) + reach < Math.abs(plot.x(0) - box.getCenterX()),
                        by -> by + 2 * direction)
                .filter(by -> Arrays.stream(taken).noneMatch(x -> Math.abs(x - box.getCenterX() - by) < reach))
                .findFirst()
                .orElse(0);
    }
}
