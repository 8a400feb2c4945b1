package io.moraine.cartography;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.cartography.internal.page.Canvas;
import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.PdfCanvas;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.RasterCanvas;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.SvgCanvas;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.OptionSpelling;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A figure that draws a scene at a given size. More pixels only enlarge the layout, while a narrow print width lays the
 * scene out anew so that its text stays legible.
 */
final class Drawing implements Figure, OptionSpelling.Warned {
    private static final double POINTS_IN_A_MILLIMETRE = 72 / 25.4;
    /** The height in millimetres above which a printed figure may not fit a page. */
    private static final double TALLEST = 250;

    private static final double MOST_PIXELS = 2e8;

    private final Scene scene;
    private final Supplier<List<String>> otherWarnings;
    private final Set<String> warnings = new LinkedHashSet<>();
    /** The page, in the units of the {@link Scene}. */
    private final Rectangle2D page;

    private final int width;
    private final int height;
    private final double dpi;
    private final boolean printed;

    /** Sizes a scene. {@code otherWarnings} supplies the warnings that do not come from drawing it. */
    Drawing(Scene scene, FigureSettings settings, Supplier<List<String>> otherWarnings) {
        this.scene = scene;
        this.otherWarnings = otherWarnings;
        printed = settings.millimetres > 0;
        double natural = Math.ceil(scene.width());
        double points = printed ? settings.millimetres * POINTS_IN_A_MILLIMETRE : natural * Scene.POINTS;
        int resolution = settings.dpi == 0 && printed ? 300 : settings.dpi;
        width = settings.width > 0
                ? settings.width
                : (int) Math.round(resolution > 0 ? points / 72 * resolution : 2 * natural);
        dpi = resolution > 0 ? resolution : width / points * 72;
        double units = Math.min(natural, points / Scene.POINTS);
        // A flat picture is laid out on a wider page, so that its text takes no more than its share.
        units = settings.height > 0
                ? Math.max(units, (double) width / settings.height * Math.min(400, scene.height(units)))
                : units;
        height = settings.height > 0 ? settings.height : (int) Math.ceil(width * scene.height(units) / units);
        page = new Rectangle2D.Double(0, 0, units, units * height / width);
        if (printed && settings.millimetres * height / width > Math.max(TALLEST, 1.5 * settings.millimetres)) {
            warnings.add("A figure is " + Math.round(settings.millimetres * height / width)
                    + " mm tall, which few pages hold. Draw fewer panels"
                    + (settings.millimetres < 160 ? ", or give it more width." : "."));
        }
    }

    private void paint(Canvas canvas) {
        scene.paint(new Pen(canvas, warnings), page);
    }

    private RasterCanvas raster() {
        if ((double) width * height > MOST_PIXELS) {
            throw new InputException("A picture of " + Formatting.count(width) + " by " + Formatting.count(height)
                    + " pixels is too large. Lower {--dpi}, or write a PDF.");
        }
        var canvas = new RasterCanvas(width, height, width / page.getWidth());
        paint(canvas);
        return canvas;
    }

    @Override
    public BufferedImage toImage() {
        return raster().image;
    }

    @Override
    public void writePng(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        raster().writePng(out, dpi);
    }

    @Override
    public void writeTiff(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        raster().writeTiff(out, dpi);
    }

    @Override
    public void writePdf(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        double points = 72 * width / dpi;
        PdfCanvas.write(points, points * height / width, points / page.getWidth(), this::paint, out);
    }

    @Override
    public void writeSvg(OutputStream out) throws IOException {
        Objects.requireNonNull(out, "out");
        var canvas = new SvgCanvas("clip");
        paint(canvas);
        IntFunction<String> size =
                pixels -> printed ? Markup.tenth(25.4 * pixels / dpi) + "mm" : Integer.toString(pixels);
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                        + size.apply(width) + "\" height=\"" + size.apply(height) + "\" viewBox=\"0 0 "
                        + Markup.tenth(page.getWidth()) + " " + Markup.tenth(page.getHeight()) + "\" " + SvgCanvas.STYLE
                        + ">\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n" + canvas.elements()
                        + "</svg>\n")
                .getBytes(UTF_8));
    }

    @Override
    public List<String> warnings() {
        return markedWarnings().stream().map(OptionSpelling.JAVA::of).toList();
    }

    @Override
    public List<String> markedWarnings() {
        return Stream.concat(otherWarnings.get().stream(), warnings.stream()).toList();
    }

    @Override
    public String toString() {
        String title = scene instanceof Page titled && !titled.title().isEmpty() ? titled.title() + ", " : "";
        return "Figure[" + title + width + "x" + height + " pixels, " + Math.round(dpi) + " dpi]";
    }

    /** Returns the figure as a data URI of SVG or PNG, for embedding in a report. */
    String dataUri(boolean vector) {
        var bytes = new ByteArrayOutputStream();
        try {
            if (vector) {
                writeSvg(bytes);
            } else {
                writePng(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/" + (vector ? "svg+xml" : "png") + ";base64,"
                + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
