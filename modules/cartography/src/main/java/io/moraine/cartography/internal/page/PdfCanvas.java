package io.moraine.cartography.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** One page of vectors, with the letters that it uses embedded as fonts. */
public final class PdfCanvas extends Canvas {
    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);

    private PdfCanvas(PDDocument document, PDPageContentStream page) {
        this.document = document;
        this.page = page;
    }

    /** Writes a drawing as a PDF. The width and height are in points, and {@code scale} is the points for one unit. */
    public static void write(double width, double height, double scale, Consumer<Canvas> drawing, OutputStream out)
            throws IOException {
        try (var document = new PDDocument()) {
            var sheet = new PDPage(new PDRectangle((float) width, (float) height));
            document.addPage(sheet);
            // Otherwise the id comes from the clock, and the same figure would differ from run to run.
            document.setDocumentId(0L);
            try (var page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix((float) scale, 0, 0, (float) -scale, 0, (float) height));
                page.setLineCapStyle(BasicStroke.CAP_ROUND);
                page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                drawing.accept(new PdfCanvas(document, page));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static void run(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Appends a shape to the current path, and returns whether it is to be filled by the even-odd rule. */
    private boolean appendPath(Shape shape) throws IOException {
        float[] p = new float[6];
        float[] last = new float[2];
        PathIterator path = shape.getPathIterator(null);
        for (; !path.isDone(); path.next()) {
            int segment = path.currentSegment(p);
            switch (segment) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (last[0] + 2 * p[0]) / 3,
                            (last[1] + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            System.arraycopy(p, 2 * Math.max(0, segment % PathIterator.SEG_CLOSE - 1), last, 0, 2);
        }
        return path.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }

    private void fillWith(Color colour) throws IOException {
        page.setNonStrokingColor(colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    }

    private void strokeWith(Color colour, double width, float... dashes) throws IOException {
        page.setStrokingColor(colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
        page.setLineWidth((float) width);
        page.setLineDashPattern(dashes, 0);
    }

    @Override
    void fill(Shape shape, Color colour) {
        run(() -> {
            fillWith(colour);
            if (appendPath(shape)) {
                page.fillEvenOdd();
            } else {
                page.fill();
            }
        });
    }

    @Override
    void stroke(Shape shape, Color colour, double width, float... dashes) {
        run(() -> {
            strokeWith(colour, width, dashes);
            appendPath(shape);
            page.stroke();
        });
    }

    @Override
    void clipped(Shape shape, Runnable drawing) {
        run(() -> {
            page.saveGraphicsState();
            appendPath(shape);
            page.clipEvenOdd();
            drawing.run();
            page.restoreGraphicsState();
        });
    }

    @Override
    void text(TextOutline text, AffineTransform place, Color colour) {
        if (text.runs().isEmpty()) {
            super.text(text, place, colour);
            return;
        }
        var upright = new AffineTransform(place);
        upright.scale(1, -1);
        run(() -> {
            fillWith(colour);
            strokeWith(colour, Typeface.THICKENING * Math.sqrt(place.getDeterminant()));
            page.beginText();
            page.setTextMatrix(new Matrix(upright));
            for (TextOutline.Run run : text.runs()) {
                page.setFont(font(run.face()), (float) run.size());
                page.setTextRise((float) run.rise());
                page.setRenderingMode(run.face() == Typeface.CJK_BOLD ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
                page.showText(run.text());
            }
            page.endText();
        });
    }

    private PDType0Font font(Typeface face) throws IOException {
        PDType0Font font = fonts.get(face);
        if (font == null) {
            try (InputStream in = face.open()) {
                font = PDType0Font.load(document, in, true);
            }
            fonts.put(face, font);
        }
        return font;
    }
}
