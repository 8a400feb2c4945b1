package io.moraine.cartography.internal.page;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * A bundled font. Its outlines are read with FontBox, so a figure looks the same on every machine, and needs none of
 * the machine's fonts or font libraries.
 */
enum Typeface {
    REGULAR("LiberationSans-Regular.ttf"),
    BOLD("LiberationSans-Bold.ttf"),
    CJK("DroidSansFallbackFull.ttf"),
    /** Synthetic bold: the font has none, so its letters are thickened with an outline. */
    CJK_BOLD("DroidSansFallbackFull.ttf");

    /** The width of the outline that makes {@link #CJK_BOLD} bold, at a font size of 1. */
    static final double THICKENING = 0.032;

    /** The outline and advance width of a character, at a font size of 1 and with y down. */
    record Glyph(Shape outline, double advance) {}

    private static final Map<String, TrueTypeFont> FONTS = new HashMap<>();
    private static final Map<List<Object>, Optional<Glyph>> GLYPHS = new ConcurrentHashMap<>();

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(file));
    }

    Optional<Glyph> glyph(int codePoint) {
        return GLYPHS.computeIfAbsent(List.of(this, codePoint), key -> read(codePoint));
    }

    private Optional<Glyph> read(int codePoint) {
        synchronized (FONTS) {
            try {
                TrueTypeFont font = FONTS.get(file);
                if (font == null) {
                    try (InputStream in = open()) {
                        font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
                    }
                    FONTS.put(file, font);
                }
                int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
                if (id == 0) {
                    return Optional.empty();
                }
                double unit = 1.0 / font.getUnitsPerEm();
                GlyphData data = font.getGlyph().getGlyph(id);
                Shape letter = data == null ? new Path2D.Double() : data.getPath();
                return Optional.of(new Glyph(
                        AffineTransform.getScaleInstance(unit, -unit)
                                .createTransformedShape(
                                        this == CJK_BOLD ? thickened(letter, THICKENING / unit) : letter),
                        unit * font.getAdvanceWidth(id)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static Shape thickened(Shape letter, double by) {
        var both = new Area(
                new BasicStroke((float) by, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(letter));
        both.add(new Area(letter));
        return both;
    }
}
