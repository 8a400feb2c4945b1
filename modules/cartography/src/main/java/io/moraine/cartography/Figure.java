package io.moraine.cartography;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A map or a plot from {@link Figures}, ready to be drawn. It is drawn anew for each call, so one figure can be written
 * in several formats. No method closes the stream that it is given.
 *
 * <pre>{@code
 * Figure map = Figures.map(result, FigureOptions.defaults());
 * try (OutputStream out = Files.newOutputStream(Path.of("map.png"))) {
 *     map.writePng(out);
 * }
 * map.warnings().forEach(System.err::println);
 * }</pre>
 *
 * <p>Its {@code toString} gives its title, its size in pixels and its resolution, for a log. Use a figure from one
 * thread at a time. Not for implementing: later releases may add methods.
 */
public interface Figure {
    /**
     * Draws the figure in memory.
     *
     * @return a new RGB image with a white background
     * @throws io.moraine.InputException if the image would have more than 200 million pixels
     */
    BufferedImage toImage();

    /**
     * Writes the figure as a PNG image. The file records its resolution, from which a word processor takes its size.
     *
     * @param out the stream to write to
     * @throws IOException if the stream fails
     * @throws io.moraine.InputException if the image would have more than 200 million pixels
     */
    void writePng(OutputStream out) throws IOException;

    /**
     * Writes the figure as an SVG document in UTF-8. Its text stays editable, and no fonts are embedded. Its size is in
     * millimetres if a {@link FigureOptions#printWidth} is set, and otherwise in pixels.
     *
     * @param out the stream to write to
     * @throws IOException if the stream fails
     */
    void writeSvg(OutputStream out) throws IOException;

    /**
     * Writes the figure as a PDF of one page, in vectors and with the bundled fonts embedded. Text that needs one of
     * the machine's fonts becomes outlines.
     *
     * @param out the stream to write to
     * @throws IOException if the stream fails
     */
    void writePdf(OutputStream out) throws IOException;

    /**
     * Writes the figure as an RGB TIFF image, with LZW compression and its resolution.
     *
     * @param out the stream to write to
     * @throws IOException if the stream fails
     * @throws io.moraine.InputException if the image would have more than 200 million pixels
     */
    void writeTiff(OutputStream out) throws IOException;

    /**
     * Lists what the figure leaves out or may show badly, such as labels that had no room. Some of this is found only
     * by drawing, so ask after the figure has been drawn or written.
     *
     * @return the warnings so far, in English, as an unmodifiable list; possibly none
     */
    List<String> warnings();
}
