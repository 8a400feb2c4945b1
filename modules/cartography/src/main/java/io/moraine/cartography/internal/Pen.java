package io.moraine.cartography.internal;

import io.moraine.InputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A graphics context with the house type, and a place to note what could not be drawn. */
public record Pen(Graphics2D g, Set<String> warnings) {
    public static final Color INK = new Color(0x222222);
    public static final Color MUTED = new Color(0x595959);
    public static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 18);
    public static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    public static final Font BODY = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** Java reports a machine without fonts in several obscure ways, all at the first use of one. */
    public static void requireFonts() {
        try {
            BODY.getStringBounds("Moraine", METRICS);
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "Cannot draw text: this machine has no fonts, or its Java has no font support. Install them (on Debian: fontconfig, fonts-dejavu-core and libharfbuzz0b).",
                    e);
        }
    }

    public static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    /** The font, made smaller if the text would be wider than the room. */
    public static Font fitted(String text, Font font, double room) {
        return font.deriveFont((float) (font.getSize2D() * Math.min(1, room / Math.max(1, width(text, font)))));
    }

    public String checked(String text) {
        String printable = Markup.printable(text);
        if (BODY.canDisplayUpTo(printable) >= 0) {
            warnings.add(
                    "No installed font has every character of the text, so some show as boxes in a PNG. For Chinese on Debian, install fonts-noto-cjk or fonts-wqy-microhei.");
        }
        return printable;
    }

    /** Text on a baseline; {@code align} is 0 for its left end at x, 0.5 for its centre and 1 for its right end. */
    public void text(String text, Font font, Color colour, double x, double y, double align) {
        g.setFont(font);
        g.setColor(colour);
        g.drawString(checked(text), (float) (x - align * width(text, font)), (float) y);
    }

    public void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    public void stroke(Shape shape, Color colour, double width) {
        g.setColor(colour);
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(shape);
    }

    /** Breaks text at spaces into lines that fit. */
    public static List<String> wrap(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word, font) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
