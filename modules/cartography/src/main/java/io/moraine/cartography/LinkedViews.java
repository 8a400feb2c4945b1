package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.cartography.internal.chart.ChartScene;
import io.moraine.cartography.internal.chart.PlotArea;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.map.BackgroundStyle;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.map.MapLabels;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.cartography.internal.map.ScaleBar;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.SvgCanvas;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps and scatterplots as inline SVG, in which every mark of a feature carries its row as {@code data-i}. When only
 * some features are interactive, all of them are drawn on a picture underneath.
 */
final class LinkedViews {
    private static final double WIDTH = 520;
    private static final double TALLEST = 560;

    private final Outcome<?> outcome;
    private final FigureSettings settings;
    private final Translator translator;
    private final int[] shown;
    private final int rows;
    private final Set<String> warnings = new HashSet<>();
    private int views;

    LinkedViews(Outcome<?> outcome, FigureSettings settings, Translator translator, int[] shown) {
        this.outcome = outcome;
        this.settings = settings;
        this.translator = translator;
        this.shown = shown;
        rows = outcome.features().size();
    }

    private boolean isThinned() {
        return shown.length < rows;
    }

    private String vectors(Consumer<Pen> drawing) {
        var canvas = new SvgCanvas("v" + views++);
        drawing.accept(new Pen(canvas, warnings));
        return canvas.elements();
    }

    private static String open(String kind, double width, double height, String more) {
        return "<svg class=\"" + kind + "\" viewBox=\"0 0 " + width + " " + Math.ceil(height) + "\" " + SvgCanvas.STYLE
                + more + ">\n";
    }

    /** Opens an interactive SVG element. {@code beneath} draws everything that does not respond to the pointer. */
    private StringBuilder open(String kind, String description, double width, double height, Consumer<Pen> beneath) {
        var svg = new StringBuilder(open(
                kind + (isThinned() ? " thinned" : ""),
                width,
                height,
                " tabindex=\"0\" role=\"application\" aria-label=\"" + Markup.escape(description)
                        + ". Arrow keys move between features, Enter selects.\""));
        if (!isThinned()) {
            return svg.append(vectors(beneath));
        }
        Scene scene = new Scene() {
            @Override
            public double width() {
                return width;
            }

            @Override
            public double height(double any) {
                return height;
            }

            @Override
            public void paint(Pen pen, Rectangle2D box) {
                beneath.accept(pen);
            }
        };
        return svg.append("<image width=\"" + width + "\" height=\"" + height + "\" href=\""
                + new Drawing(scene, settings.withoutSize(), List::of).dataUri(false) + "\"/>\n");
    }

    /** Returns the SVG fill or stroke value of each class, and appends the definitions of any hatch patterns. */
    private List<String> paints(StringBuilder svg, Theme theme, int dimension) {
        List<String> paints = new ArrayList<>();
        for (Swatch swatch : theme.swatches()) {
            if (dimension < 2 || swatch.hatch() == Swatch.Hatch.NONE) {
                paints.add(Markup.hex(dimension == 1 ? swatch.ink() : swatch.colour()));
            } else {
                String id = "p" + views++;
                svg.append("<pattern id=\"" + id + "\" patternUnits=\"userSpaceOnUse\" width=\"" + WIDTH * 2
                        + "\" height=\"" + TALLEST + "\">"
                        + vectors(pen -> pen.area(new Rectangle2D.Double(0, 0, WIDTH * 2, TALLEST), swatch))
                        + "</pattern>\n");
                paints.add("url(#" + id + ")");
            }
        }
        return paints;
    }

    /** Returns the HTML of a map with its legend. Several themes stand for periods, among which a slider chooses. */
    String map(
            MapLayout layout,
            Message heading,
            List<Theme> themes,
            List<Choropleth.Frame> frames,
            boolean wide,
            @Nullable LabelSelection selection) {
        double width = wide ? 1.9 * WIDTH : WIDTH;
        double height = Math.ceil(Math.max(0.2 * width, Math.min(TALLEST, width * layout.aspect())));
        var frame = new MapFrame(layout, new Rectangle2D.Double(1, 1, width - 2, height - 2));
        List<int[]> classes = themes.stream().map(theme -> theme.classify(rows)).toList();
        Theme theme = themes.get(0);
        int[] now = classes.get(classes.size() - 1);
        boolean grey = settings.palette == Palette.GREY;
        List<Swatch> painted = isThinned() ? theme.swatches() : List.of();
        StringBuilder svg =
                open("map", "Map of " + heading, width, height, pen -> frame.paint(pen, now, painted, grey));
        List<String> paints = paints(svg, theme, layout.dimension());
        for (int row : shown) {
            svg.append(
                    "<path data-i=\"" + row + (frame.dimension(row) == 1 ? "\" class=\"line\" stroke=\"" : "\" fill=\"")
                            + paints.get(now[row]) + "\" d=\"" + SvgCanvas.path(frame.path(row)) + "\"/>\n");
        }
        if (selection != null) {
            var whole = new Rectangle2D.Double(0, 0, width, height);
            var labels = new MapLabels(
                    frame, whole, selection, row -> theme.swatches().get(now[row]));
            svg.append("<g pointer-events=\"none\">\n" + vectors(labels::paint) + "</g>\n");
        }
        Optional<ScaleBar> bar = frame.scaleBar(70);
        double room = width - 1 - bar.map(one -> one.width() + 12).orElse(0.0);
        Legend legend = theme.legend(classes, layout.dimension(), translator);
        var key = new Legend(theme.title().equals(heading) ? "" : legend.title(), legend.entries())
                .with(BackgroundStyle.key(settings.mapExtent.backgrounds(), layout.dimension(), grey, translator));
        return "<figure" + (wide ? " class=\"wide\"" : "") + (themes.size() == 1 ? "" : steps(paints, classes, frames))
                + ">\n<figcaption>" + Markup.escape(translator.apply(heading))
                + (themes.size() == 1 ? "" : " <span></span>")
                + "</figcaption>\n" + svg + "</svg>\n"
                + open("legend", width, Math.max(ScaleBar.HEIGHT, key.height(room)), " role=\"img\"")
                + vectors(pen -> {
                    key.paint(pen, 1, 0, room);
                    bar.ifPresent(one -> one.paint(pen, width - one.width() - 1, ScaleBar.HEIGHT - 1));
                })
                + "</svg>\n</figure>\n";
    }

    /**
     * Returns the attributes that the period slider reads. They hold a line for each period: its name, its note, and a
     * letter for the class of each feature.
     */
    private String steps(List<String> paints, List<int[]> classes, List<Choropleth.Frame> frames) {
        return " data-paints=\"" + String.join(" ", paints) + "\" data-steps=\""
                + IntStream.range(0, frames.size())
                        .mapToObj(t -> Markup.escape(frames.get(t).period()) + "&#9;"
                                + Markup.escape(translator.apply(frames.get(t).note())) + "&#9;"
                                + Markup.escape(Arrays.stream(shown)
                                        .mapToObj(row -> Character.toString('A' + classes.get(t)[row]))
                                        .collect(Collectors.joining())))
                        .collect(Collectors.joining("\n"))
                + "\"";
    }

    /** Returns the HTML of a scatterplot whose points are features. */
    String scatter(Chart chart) {
        ChartScene scene = PlotPage.chart(
                outcome, chart.titled(Message.EMPTY), settings.with(plain -> plain.label = null), translator);
        var box = new Rectangle2D.Double(0, 0, WIDTH, Math.ceil(scene.height(WIDTH)));
        PlotArea plot = scene.plot(box);
        Consumer<Pen> beneath = pen -> scene.paint(pen, box, plot, isThinned());
        StringBuilder svg = open("scatter", chart.title().toString(), WIDTH, box.getHeight(), beneath);
        Chart.Series points = chart.series().stream()
                .filter(series -> series.mark() == Chart.Mark.FEATURES)
                .findFirst()
                .orElseThrow();
        Categories classes = Objects.requireNonNull(points.categories());
        var colors = new ColorScheme(settings.palette);
        for (int row : shown) {
            if (Double.isFinite(points.x()[row] + points.y()[row])) {
                double x = Markup.tenth(plot.x(points.x()[row]));
                double y = Markup.tenth(plot.y(points.y()[row]));
                Swatch swatch = colors.of(classes, classes.values()[row]);
                svg.append("<path data-i=\"" + row + "\" fill=\"" + Markup.hex(swatch.colour()) + "\" d=\""
                        + SvgCanvas.path(swatch.marker(x, y, Math.max(2, plot.radius(rows)))) + "\"/>\n");
            }
        }
        return "<figure>\n<figcaption>" + Markup.escape(translator.apply(chart.title())) + "</figcaption>\n" + svg
                + "</svg>\n</figure>\n";
    }
}
