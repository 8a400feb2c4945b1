package io.moraine.cartography;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.cartography.internal.Pen;
import io.moraine.cartography.internal.Scene;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** A scene at a size, as PNG or SVG. A larger size gives the same layout in more pixels. */
final class Drawing implements Figure {
    private final Scene scene;
    private final int width;
    private final int height;
    private final double scale;
    private final Set<String> warnings = new LinkedHashSet<>();

    Drawing(Scene scene, Look look) {
        Pen.requireFonts();
        this.scene = scene;
        width = look.width() > 0 ? look.width() : (int) (2 * scene.width());
        height = look.height() > 0 ? look.height() : (int) (width * scene.height() / scene.width());
        scale = Math.min(width / scene.width(), height / Math.min(scene.height(), 400));
    }

    private void paint(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width, height);
        g.scale(scale, scale);
        scene.paint(new Pen(g, warnings), width / scale, height / scale);
    }

    @Override
    public BufferedImage toImage() {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        paint(g);
        g.dispose();
        return image;
    }

    @Override
    public void writePng(OutputStream out) throws IOException {
        // Given a plain stream, ImageIO would go by way of a temporary file.
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(toImage(), "png", stream);
        }
    }

    @Override
    public void writeSvg(OutputStream out) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own XML parser is unusable", e);
        }
        context.setComment(null);
        var g = new SVGGraphics2D(context, false);
        g.setSVGCanvasSize(new Dimension(width, height));
        paint(g);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        g.stream(root, new BufferedWriter(new OutputStreamWriter(out, UTF_8)), false, false);
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** For embedding in a page. */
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
