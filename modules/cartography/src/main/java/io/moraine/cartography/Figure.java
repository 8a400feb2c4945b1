package io.moraine.cartography;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A map or a plot, ready to be drawn. Not for implementing: later releases may add methods. */
public interface Figure {
    BufferedImage toImage();

    void writePng(OutputStream out) throws IOException;

    void writeSvg(OutputStream out) throws IOException;

    /** Vectors, with the fonts embedded. */
    void writePdf(OutputStream out) throws IOException;

    void writeTiff(OutputStream out) throws IOException;

    /** What a drawing left out, such as labels that had no room. Complete once it has been drawn. */
    List<String> warnings();
}
