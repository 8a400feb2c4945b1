package io.moraine.cartography.internal.chart;

import java.awt.geom.Rectangle2D;

/** Converts the values of a chart to positions on the page. */
public final class PlotArea {
    private final Rectangle2D area;
    private final Axis across;
    private final Axis up;

    PlotArea(Rectangle2D area, Axis across, Axis up) {
        this.area = area;
        this.across = across;
        this.up = up;
    }

    public Rectangle2D area() {
        return area;
    }

    public double x(double value) {
        return area.getX() + across.share(value) * area.getWidth();
    }

    public double y(double value) {
        return area.getMaxY() - up.share(value) * area.getHeight();
    }

    /** Returns the radius of the markers in a scatterplot of {@code count} points. */
    public double radius(int count) {
        return count > 3000 ? 1 : Math.max(1.6, Math.min(count > 200 ? 2.3 : 3.6, area.getWidth() / 110));
    }
}
