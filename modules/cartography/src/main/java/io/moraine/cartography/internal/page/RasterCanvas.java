package io.moraine.cartography.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A canvas of pixels, which can be written as PNG or TIFF. */
public final class RasterCanvas extends Canvas {
    private static final double INCH = 0.0254;

    public final BufferedImage image;
    private final Graphics2D g;

    /** Makes a white image. {@code scale} is the pixels for one unit of the page. */
    public RasterCanvas(int width, int height, double scale) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0xFFFFFF);
        g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
    }

    @Override
    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    @Override
    void stroke(Shape shape, Color colour, double width, float... dashes) {
        g.setColor(colour);
        // The round ends of a hairline cannot be seen, and take most of the time on a large layer.
        boolean hair = dashes.length == 0 && width * g.getTransform().getScaleX() < 0.75;
        g.setStroke(new BasicStroke(
                (float) width,
                hair ? BasicStroke.CAP_SQUARE : BasicStroke.CAP_ROUND,
                hair ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        g.draw(shape);
    }

    @Override
    void clipped(Shape shape, Runnable drawing) {
        Shape before = g.getClip();
        g.clip(shape);
        drawing.run();
        g.setClip(before);
    }

    /** Writes a PNG that records its resolution, from which a word processor takes its size. */
    public void writePng(OutputStream out, double dpi) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        var resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(dpi / INCH)));
        resolution.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(dpi / INCH)));
        resolution.setAttribute("unitSpecifier", "meter");
        var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(resolution);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        write(writer, metadata, writer.getDefaultWriteParam(), out);
    }

    public void writeTiff(OutputStream out, double dpi) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam lzw = writer.getDefaultWriteParam();
        lzw.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        lzw.setCompressionType("LZW");
        TIFFDirectory tags =
                TIFFDirectory.createFromMetadata(writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), lzw));
        BaselineTIFFTagSet known = BaselineTIFFTagSet.getInstance();
        for (int tag : List.of(BaselineTIFFTagSet.TAG_X_RESOLUTION, BaselineTIFFTagSet.TAG_Y_RESOLUTION)) {
            tags.addTIFFField(new TIFFField(
                    known.getTag(tag), TIFFTag.TIFF_RATIONAL, 1, new long[][] {{Math.round(100 * dpi), 100}}));
        }
        tags.addTIFFField(new TIFFField(
                known.getTag(BaselineTIFFTagSet.TAG_RESOLUTION_UNIT), BaselineTIFFTagSet.RESOLUTION_UNIT_INCH));
        write(writer, tags.getAsMetadata(), lzw, out);
    }

    private void write(ImageWriter writer, IIOMetadata metadata, ImageWriteParam parameters, OutputStream out)
            throws IOException {
        // Given a plain stream, ImageIO would go by way of a temporary file.
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), parameters);
        } finally {
            writer.dispose();
        }
    }
}
