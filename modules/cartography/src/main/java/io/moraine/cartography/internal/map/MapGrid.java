package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.label.LabelLayout;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.TextStyle;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps at one scale, with their legends, a scale bar and perhaps a north arrow. The legend of a single map stands
 * beside it if both have room, and else beneath.
 *
 * @param columns the most maps in a row
 * @param shared the one legend of all the maps; null if each has its own
 * @param north the letter of the arrow; empty for none
 * @param margin what is left free around each map, for labels
 */
public record MapGrid(
        MapLayout layout, List<Panel> panels, int columns, @Nullable Legend shared, String north, double margin)
        implements Scene {
    private static final double GAP = 14;
    private static final double TALLEST = 680;
    private static final double WIDEST_BESIDE = 200;

    @FunctionalInterface
    public interface Painter {
        void paint(Pen pen, MapFrame frame, Rectangle2D room);
    }

    /** One map of the grid. Its heading and its note may be empty. */
    public record Panel(MapLayout layout, String heading, String note, Legend legend, Painter painter) {}

    private boolean isSingle() {
        return panels.size() == 1;
    }

    private Legend legend() {
        return shared == null ? panels.get(0).legend() : shared;
    }

    private double side() {
        return GAP + Math.max(100, Math.min(WIDEST_BESIDE, legend().width()));
    }

    /** Whether the legend goes beside the map. It does not beside a wide map, which needs the whole width. */
    private boolean isBeside(double width) {
        return isSingle()
                && (width - side()) >= (layout.aspect() > 1.5 ? 170 : 340)
                && layout.aspect() > 0.56
                && legend().entries().size() <= 20;
    }

    private int columns(double width) {
        if (shared != null && columns % 2 == 1 && width + GAP >= 120 * slimness() * columns) {
            return columns;
        }
        int most = Math.max(1, Math.min(columns, (int) ((width + GAP) / (shared == null ? 290 : 160 * slimness()))));
        // A row's maps belong together, so a row that does not fit is halved rather than broken unevenly.
        return most < columns && columns % 2 == 0 ? Math.min(most, columns / 2) : most;
    }

    /** Returns the factor by which cells may be narrower than usual, since tall maps stay legible in them. */
    private double slimness() {
        return Math.max(0.6, Math.min(1, 1 / layout.aspect()));
    }

    private double cell(double width) {
        return (width - (isBeside(width) ? side() : 0) + GAP) / columns(width) - GAP;
    }

    private double head(double cell) {
        return panels.stream()
                .mapToDouble(panel -> TextStyle.HEADING.height(panel.heading(), cell)
                        + TextStyle.SMALL.height(panel.note(), cell)
                        + (panel.heading().isEmpty() ? 0 : 5))
                .max()
                .orElseThrow();
    }

    private double ownLegends(double cell) {
        DoubleStream heights =
                panels.stream().mapToDouble(panel -> panel.legend().height(cell));
        return isSingle() || shared != null ? 0 : 8 + heights.max().orElseThrow();
    }

    private double furnitureWidth(double width) {
        return (Double.isNaN(layout.views.get(0).metres()) ? 0 : longestBar(width) + 28) + (north.isEmpty() ? 0 : 26);
    }

    private static double longestBar(double width) {
        return Math.min(100, 0.18 * width);
    }

    private double furnitureHeight() {
        return !north.isEmpty() ? 34 : Double.isNaN(layout.views.get(0).metres()) ? 0 : ScaleBar.HEIGHT;
    }

    /**
     * Whether a legend beneath the maps leaves the scale bar room beside it without growing by more than the bar would
     * take.
     */
    private boolean isInline(double width) {
        return legend().height(width - furnitureWidth(width)) <= legend().height(width) + furnitureHeight();
    }

    private double foot(double width) {
        if (isBeside(width)) {
            return 0;
        }
        if (ownLegends(width) > 0) {
            return 4 + furnitureHeight();
        }
        return 8
                + (isInline(width)
                        ? Math.max(furnitureHeight(), legend().height(width - furnitureWidth(width)))
                        : furnitureHeight() + legend().height(width));
    }

    private int rows(double width) {
        return (panels.size() + columns(width) - 1) / columns(width);
    }

    @Override
    public double width() {
        double map = Math.min(
                isSingle() ? 680 : shared == null ? 520 : Math.min(420, 1060.0 / columns),
                (isSingle() ? TALLEST : 480) / layout.aspect());
        return isSingle()
                ? (layout.aspect() > 0.56 ? Math.max(340, map) + side() : 860)
                : Math.max(480, columns * (Math.max(shared == null ? 290 : 160, map) + GAP) - GAP + 1);
    }

    @Override
    public double height(double width) {
        double cell = cell(width);
        double map = Math.min(TALLEST, Math.max(0.15 * cell, layout.aspect() * (cell - 2 * margin) + 2 * margin));
        double maps = rows(width) * (head(cell) + map + ownLegends(cell) + GAP) - GAP + foot(width);
        return isBeside(width) ? Math.max(maps, legend().height(side() - GAP) + furnitureHeight() + 2 * GAP) : maps;
    }

    @Override
    public void paint(Pen pen, Rectangle2D box) {
        double width = box.getWidth();
        double cell = cell(width);
        double pitch = (box.getHeight() - foot(width) + GAP) / rows(width);
        List<MapFrame> frames = new ArrayList<>();
        for (int k = 0; k < panels.size(); k++) {
            double x = box.getX() + (cell + GAP) * (k % columns(width));
            double y = box.getY() + pitch * Math.floorDiv(k, columns(width));
            frames.add(paint(pen, panels.get(k), new Rectangle2D.Double(x, y, cell, pitch - GAP)));
        }
        MapFrame frame = frames.get(0);
        double top = box.getMaxY() - foot(width);
        if (isBeside(width)) {
            double left = Math.min(box.getMaxX() - side(), frame.bounds().getMaxX() + margin) + GAP;
            double height = legend().height(side() - GAP);
            double y = Math.max(box.getY(), box.getCenterY() - (height + furnitureHeight()) / 2);
            legend().paint(pen, left, y, side() - GAP);
            furniture(pen, frame, side() - GAP - 28 - (north.isEmpty() ? 0 : 22), left, box.getMaxY() - 1, 0);
        } else if (ownLegends(width) > 0) {
            furniture(pen, frame, longestBar(width), box.getMaxX(), box.getMaxY() - 1, 1);
        } else {
            double y = top + 8 + (isInline(width) ? 0 : furnitureHeight());
            legend().paint(pen, box.getX(), y, width - (isInline(width) ? furnitureWidth(width) : 0));
            furniture(pen, frame, longestBar(width), box.getMaxX(), top + 6 + furnitureHeight(), 1);
        }
        pen.warnings().addAll(layout.warnings());
    }

    private MapFrame paint(Pen pen, Panel panel, Rectangle2D box) {
        double cell = box.getWidth();
        List<String> heading = TextStyle.HEADING.wrap(panel.heading(), cell);
        double below = pen.lines(heading, TextStyle.HEADING, Pen.INK, box.getCenterX(), box.getY(), 0.5);
        pen.lines(TextStyle.SMALL.wrap(panel.note(), cell), TextStyle.SMALL, Pen.MUTED, box.getCenterX(), below, 0.5);
        double height = Math.max(2 * margin + 1, box.getHeight() - head(cell) - ownLegends(cell));
        var room = new Rectangle2D.Double(box.getX(), box.getY() + head(cell), cell, height);
        double width = Math.max(1, cell - 2 * margin);
        var inner = new Rectangle2D.Double(room.x + margin, room.y + margin, width, height - 2 * margin);
        var frame = new MapFrame(panel.layout(), inner);
        panel.painter().paint(pen, frame, room);
        // Without a border, neighbouring maps would run together, as would points and their legend.
        if ((layout.dimension() == 0 || !isSingle()) && !layout.isFramed()) {
            pen.stroke(LabelLayout.grown(frame.bounds(), Math.max(margin, 2.5)), Color.LIGHT_GRAY, 0.6);
        }
        if (ownLegends(cell) > 0) {
            panel.legend().paint(pen, box.getX(), room.getMaxY() + 8, cell);
        }
        return frame;
    }

    /** Paints the north arrow and the scale bar. {@code align} is 0 if they start at x, and 1 if they end there. */
    private void furniture(Pen pen, MapFrame frame, double longest, double x, double bottom, double align) {
        Optional<ScaleBar> bar = frame.scaleBar(Math.min(100, longest));
        double arrow = north.isEmpty() ? 0 : 22;
        double left = x - align * (arrow + bar.map(ScaleBar::width).orElse(0.0));
        if (!north.isEmpty() && Double.isNaN(frame.north())) {
            pen.warnings().add("The map has no north arrow, since north is not one direction on it.");
        } else if (!north.isEmpty()) {
            ScaleBar.northArrow(pen, north, left + 7, bottom, frame.north());
        }
        bar.ifPresent(one -> one.paint(pen, left + arrow, bottom));
    }
}
