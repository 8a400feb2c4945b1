package io.moraine.cartography.internal.page;

import java.awt.Color;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Escapes text and formats values for HTML and XML, so that a user's text never becomes markup. */
public final class Markup {
    private static final Pattern ILLEGAL = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private Markup() {}

    /** Replaces each character that XML or a single line cannot hold by a space. */
    public static String printable(String text) {
        return ILLEGAL.matcher(text).replaceAll(" ");
    }

    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    public static String hex(Color colour) {
        return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
    }

    /** Rounds a position on the page to a tenth of a unit. */
    public static double tenth(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
