package io.moraine.cartography.internal.page;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line of text at a size of 1, starting at the origin.
 *
 * @param runs empty if the text needs a system font, and so exists only as an outline
 * @param complete whether some font has every character
 */
record TextOutline(String text, boolean bold, List<Run> runs, Shape outline, double width, boolean complete) {
    /**
     * A stretch of text in one font. The bundled fonts lack some superscripts, so all are made of ordinary characters,
     * {@code raised} and smaller.
     */
    record Run(Typeface face, boolean raised, double size, String text) {

        double rise() {
            return raised ? 0.33 : 0;
        }
    }

    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String PLAIN = "0123456789−";

    static TextOutline of(String raw, TextStyle type) {
        String text = Markup.printable(raw);
        // Scripts that run from the right or join their letters need shaping, which only the machine's own fonts can
        // do.
        boolean shaped = text.chars().anyMatch(c -> c >= 0x0590 && c < 0x1E00);
        TextOutline bundled = bundled(text, type);
        return bundled.complete && !shaped
                ? bundled
                : ofMachine(text, type.bold).orElse(bundled);
    }

    private static TextOutline bundled(String text, TextStyle type) {
        Typeface latin = type.bold ? Typeface.BOLD : Typeface.REGULAR;
        Typeface other = type.bold ? Typeface.CJK_BOLD : Typeface.CJK;
        List<Run> runs = new ArrayList<>();
        var outline = new Path2D.Double();
        double width = 0;
        boolean complete = true;
        for (int sign : text.codePoints().toArray()) {
            boolean raised = SUPERSCRIPTS.indexOf(sign) >= 0;
            int wanted = raised ? PLAIN.charAt(SUPERSCRIPTS.indexOf(sign)) : sign;
            Typeface face =
                    latin.glyph(wanted).isPresent() || other.glyph(wanted).isEmpty() ? latin : other;
            int shown = face.glyph(wanted).isPresent() ? wanted : '□';
            complete &= shown == wanted;
            Typeface.Glyph glyph = face.glyph(shown).orElseThrow();
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            String before = last != null && last.face() == face && last.raised() == raised
                    ? runs.remove(runs.size() - 1).text()
                    : "";
            var run = new Run(face, raised, raised ? type.exponent() : 1, before + Character.toString(shown));
            runs.add(run);
            outline.append(
                    glyph.outline()
                            .getPathIterator(new AffineTransform(run.size(), 0, 0, run.size(), width, -run.rise())),
                    false);
            width += run.size() * glyph.advance();
        }
        return new TextOutline(text, type.bold, runs, outline, width, complete);
    }

    private static Optional<TextOutline> ofMachine(String text, boolean bold) {
        try {
            var font = new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 100);
            var layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
            return Optional.of(new TextOutline(
                            text,
                            bold,
                            List.of(),
                            layout.getOutline(AffineTransform.getScaleInstance(0.01, 0.01)),
                            layout.getAdvance() / 100,
                            true))
                    .filter(any -> font.canDisplayUpTo(text) < 0);
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            // Java reports a machine without fonts in several obscure ways.
            return Optional.empty();
        }
    }
}
