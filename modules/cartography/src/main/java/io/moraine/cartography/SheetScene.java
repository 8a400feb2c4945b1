package io.moraine.cartography;

import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.analysis.spi.view.Story;
import io.moraine.cartography.internal.MapFrame;
import io.moraine.cartography.internal.MapLabels;
import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Projection;
import io.moraine.cartography.internal.Scene;
import io.moraine.layer.spi.Fields;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small maps in a grid, at one scale and with one legend. */
final class SheetScene implements Scene {
    private static final double MARGIN = 20;
    private static final double WIDEST = 1100;
    private static final double HEADING = 32;
    private static final int LEGEND_COLUMNS = 5;

    private final Outcome<?> outcome;
    private final Look look;
    private final Story.Sheet sheet;
    private final List<LocalView> views;
    private final Projection projection;
    private final List<Theme> themes;
    private final List<int[]> classes;
    private final List<Theme.Rule> legend;

    SheetScene(Outcome<?> outcome, Story.Sheet sheet, Look look) {
        this.outcome = outcome;
        this.sheet = sheet;
        this.look = look;
        views = outcome.story().locals();
        projection = Projection.of(outcome.features());
        themes = views.stream().map(view -> Theme.of(view, views, look)).toList();
        classes = themes.stream()
                .map(theme -> theme.classify(outcome.features().size()))
                .toList();
        List<Theme.Rule> rules = themes.get(0).rules();
        legend = IntStream.range(0, rules.size())
                .filter(k -> !rules.get(k).optional()
                        || classes.stream().flatMapToInt(Arrays::stream).anyMatch(found -> found == k))
                .mapToObj(rules::get)
                .toList();
    }

    private int rows() {
        return (views.size() + sheet.columns() - 1) / sheet.columns();
    }

    private List<String> caption(double width) {
        return Pen.wrap(
                (sheet.omission() + " " + Furniture.caption(outcome, look, projection)).strip(),
                Pen.SMALL,
                width - 2 * MARGIN);
    }

    /** The height of the legend and the caption. */
    private double foot(double width) {
        return 42
                + Furniture.LINE * Math.ceil((double) legend.size() / LEGEND_COLUMNS)
                + 13 * caption(width).size();
    }

    @Override
    public double width() {
        return Math.min(WIDEST, 430.0 * Math.max(2, sheet.columns()));
    }

    @Override
    public double height() {
        return Math.ceil(46
                + rows()
                        * (HEADING
                                + 12
                                + MapFrame.aspect(projection.shapes())
                                        * ((width() - 2 * MARGIN) / sheet.columns() - 12))
                + foot(width()));
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        String title = look.titleOr(outcome.story().title());
        pen.text(title, Pen.fitted(title, Pen.TITLE, width - 2 * MARGIN), Pen.INK, MARGIN, 32, 0);
        double bottom = height - foot(width);
        double cellWidth = (width - 2 * MARGIN) / sheet.columns();
        double cellHeight = (bottom - 46) / rows();
        for (int k = 0; k < views.size(); k++) {
            double left = MARGIN + cellWidth * (k % sheet.columns());
            double top = 46 + cellHeight * Math.floorDiv(k, sheet.columns());
            String[] lines = views.get(k).subject().split("\n", 2);
            pen.text(
                    lines[0],
                    Pen.fitted(lines[0], Pen.HEADING, cellWidth - 12),
                    Pen.INK,
                    left + cellWidth / 2,
                    top + 14,
                    0.5);
            pen.text(lines.length > 1 ? lines[1] : "", Pen.SMALL, Pen.MUTED, left + cellWidth / 2, top + 27, 0.5);
            var area = new Rectangle2D.Double(
                    left + 6, top + HEADING, cellWidth - 12, Math.max(1, cellHeight - HEADING - 12));
            var frame = new MapFrame(projection.shapes(), area);
            List<Theme.Rule> rules = themes.get(k).rules();
            int[] own = classes.get(k);
            frame.paint(pen, f -> rules.get(own[f]).colour());
            if (look.label() != null) {
                MapLabels.paint(pen, frame, area, Fields.require(outcome.features(), look.label()));
            }
            if (k == 0) {
                Furniture.scaleBar(pen, projection, frame, width - MARGIN - 22, bottom + 30, 1);
            }
        }
        String heading =
                look.type() == MapType.INDEX ? "Local index" : themes.get(0).title();
        Furniture.legend(
                pen, heading, legend, MARGIN, bottom + 10, LEGEND_COLUMNS, (width - 2 * MARGIN - 160) / LEGEND_COLUMNS);
        List<String> caption = caption(width);
        for (int k = 0; k < caption.size(); k++) {
            pen.text(caption.get(k), Pen.SMALL, Pen.MUTED, MARGIN, height - 14 - 13 * (caption.size() - 1 - k), 0);
        }
        if (!sheet.omission().isEmpty()) {
            pen.warnings().add(sheet.omission());
        }
    }
}
