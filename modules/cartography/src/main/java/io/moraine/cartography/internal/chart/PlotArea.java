package io.moraine.cartography.internal.chart;

import java.awt.geom.Rectangle2D;

/** From values to places in the area of a chart. */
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

    /** Of the points in a scatterplot of so many. */
    public double radius(int count) {
        return count > 3000 ? 1 : Math.max(1.6, Math.min(count > 200 ? 2.3 : 3.6, area.getWidth() / 110));
    }
}
