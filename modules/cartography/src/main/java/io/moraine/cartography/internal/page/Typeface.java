package io.moraine.cartography.internal.page;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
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
    CJK("DroidSansFallbackFull.ttf");

    /** At a size of 1, with y down. */
    record Glyph(Shape outline, double advance) {}

    private static final Map<Typeface, TrueTypeFont> FONTS = new EnumMap<>(Typeface.class);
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
                TrueTypeFont font = FONTS.get(this);
                if (font == null) {
                    try (InputStream in = open()) {
                        font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
                    }
                    FONTS.put(this, font);
                }
                int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
                if (id == 0) {
                    return Optional.empty();
                }
                double unit = 1.0 / font.getUnitsPerEm();
                GlyphData data = font.getGlyph().getGlyph(id);
                return Optional.of(new Glyph(
                        AffineTransform.getScaleInstance(unit, -unit)
                                .createTransformedShape(data == null ? new Path2D.Double() : data.getPath()),
                        unit * font.getAdvanceWidth(id)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
