package io.moraine.cartography.internal.chart;

import io.moraine.analysis.support.view.Chart;
import io.moraine.cartography.internal.label.Label;
import io.moraine.cartography.internal.label.LabelLayout;
import io.moraine.cartography.internal.label.LabelOverlay;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.label.LabelSite;
import io.moraine.cartography.internal.label.SiteRaster;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.layer.support.Keys;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the bars, lines and points of a chart, and labels its features. */
record MarkPainter(PlotArea plot, double barWidth, List<MarkSeries> all) {
    private static final int CROWD = 3000;

    void paint(Pen pen, MarkSeries series) {
        switch (series.mark()) {
            case BARS, MARKED_BARS ->
                series.drawn().forEach(k -> {
                    double left = plot.x(series.x()[k] - 0.45 * barWidth);
                    double width = plot.x(series.x()[k] + 0.45 * barWidth) - left;
                    double top = plot.y(Math.max(0, series.y()[k]));
                    double height = Math.abs(plot.y(series.y()[k]) - plot.y(0));
                    pen.area(new Rectangle2D.Double(left, top, width, height), series.swatch());
                });
            case LINE, DASHED, PATHS ->
                pen.line(path(series), series.swatch(), series.rows().length > 1000 ? 0.7 : 1.2);
            case LINE_WITH_POINTS -> {
                pen.line(path(series), series.swatch(), 1.3);
                points(pen, series, radius(series));
            }
            case DOTS -> points(pen, series, radius(series));
            case HOLLOW -> holes(pen, series);
            case POINTS, FEATURES -> points(pen, series, plot.radius(series.x().length));
        }
    }

    private static double radius(MarkSeries series) {
        return series.mark() == Chart.Mark.DOTS ? 3.8 : series.rows().length > 60 ? 1.8 : 2.6;
    }

    /** Makes points hollow by painting their middles white, so that they keep their shapes and colours. */
    private void holes(Pen pen, MarkSeries series) {
        Stream<MarkSeries> filled = Stream.concat(all(Chart.Mark.DOTS), all(Chart.Mark.LINE_WITH_POINTS));
        double radius = 0.65 * filled.mapToDouble(MarkPainter::radius).min().orElse(2.6);
        series.drawn()
                .forEach(k -> pen.fill(
                        series.swatch().marker(plot.x(series.x()[k]), plot.y(series.y()[k]), radius), Color.WHITE));
    }

    /** Returns the line through a series, with a gap wherever a value is missing. */
    private Path2D path(MarkSeries series) {
        var path = new Path2D.Double();
        int last = -2;
        for (int k : series.drawn().toArray()) {
            if (k == last + 1) {
                path.lineTo(plot.x(series.x()[k]), plot.y(series.y()[k]));
            } else {
                path.moveTo(plot.x(series.x()[k]), plot.y(series.y()[k]));
            }
            last = k;
        }
        return path;
    }

    /** Paints points. A large series gets at most one in each square unit of the page, since more would not show. */
    private void points(Pen pen, MarkSeries series, double radius) {
        var taken = new BitSet();
        series.drawn().forEach(k -> {
            double x = plot.x(series.x()[k]);
            double y = plot.y(series.y()[k]);
            int cell = ((int) (y - plot.area().getY())) * ((int) (plot.area().getWidth() + 1))
                    + (int) (x - plot.area().getX());
            if (series.x().length <= CROWD || !taken.get(cell)) {
                taken.set(cell);
                pen.point(x, y, radius, series.swatch());
            }
        });
    }

    private Stream<MarkSeries> all(Chart.Mark mark) {
        return all.stream().filter(series -> series.mark() == mark);
    }

    void label(Pen pen, LabelSelection selection, List<Rectangle2D> obstacles) {
        MarkSeries points = all(Chart.Mark.FEATURES).findFirst().orElse(null);
        if (points == null) {
            return;
        }
        IntPredicate drawn = row -> Double.isFinite(points.x()[row] + points.y()[row]);
        IntFunction<Point2D> at = row -> new Point2D.Double(plot.x(points.x()[row]), plot.y(points.y()[row]));
        int[] wanted = selection.wanted(points.x().length, drawn);
        // The points farthest out are those that a reader asks about.
        int[] tried = Arrays.stream(LabelSelection.tried(wanted))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -at.apply(row).distance(plot.x(0), plot.y(0))))
                .mapToInt(row -> row)
                .toArray();
        int[] places = Keys.invert(tried, points.x().length);
        double radius = plot.radius(points.x().length);
        var raster = new SiteRaster(plot.area());
        obstacles.forEach(box -> raster.fill(box, SiteRaster.KEPT));
        all(Chart.Mark.LINE).forEach(line -> raster.stroke(path(line), SiteRaster.OTHER));
        all(Chart.Mark.PATHS).forEach(paths -> raster.stroke(path(paths), SiteRaster.KEPT));
        IntStream.range(0, places.length).filter(drawn).forEach(row -> {
            Point2D centre = at.apply(row);
            var dot = new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
            raster.fill(dot, places[row] < 0 ? SiteRaster.KEPT : places[row] + 1);
        });
        List<LabelSite> sites = new ArrayList<>();
        for (int row : tried) {
            int claim = selection.strength().applyAsInt(row);
            sites.add(new LabelSite(
                    sites.size() + 1, selection.text(row), claim, points.swatch(), at.apply(row), radius));
        }
        List<Label> labels = LabelLayout.of(raster, sites, LabelOverlay.NONE);
        selection.paint(pen, labels, wanted, id -> List.of(tried[id - 1]), "plot");
    }
}
