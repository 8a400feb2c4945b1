package io.moraine.cartography.internal.page;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A size and weight of text. In print, a unit is {@link Scene#POINTS} of a point, so the smallest is 6 pt. */
public enum TextStyle {
    TITLE(15.5, true),
    HEADING(12, true),
    BODY(11.5, false),
    SMALL(10, false),
    TINY(8.6, false);

    public final double size;
    final boolean bold;

    TextStyle(double size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** Returns the distance from one baseline to the next. */
    public double leading() {
        return 1.25 * size;
    }

    /**
     * Returns the relative size of an exponent. It is never below 6 pt, since journals apply their minimum to exponents
     * too.
     */
    double exponent() {
        return Math.max(0.68, TINY.size / size);
    }

    /** Rewrites numbers such as 2.3e-6 as 2.3×10⁻⁶. */
    public static String powers(String text) {
        return Pattern.compile("(?<![\\w.])(\\d(?:\\.\\d+)?)e([-−]?\\d+)\\b")
                .matcher(text)
                .replaceAll(number -> (number.group(1).equals("1") ? "" : number.group(1) + "×") + "10"
                        + number.group(2)
                                .chars()
                                .mapToObj(c -> Character.isDigit(c)
                                        ? TextOutline.SUPERSCRIPTS.substring(c - '0', c - '0' + 1)
                                        : "⁻")
                                .collect(Collectors.joining()));
    }

    public double width(String text) {
        return size * TextOutline.of(text, this).width();
    }

    /** Breaks text into lines that fit, within a word only if that is too long itself. Empty text has none. */
    public List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        // Mask comparisons and numbers as letters, so that "p = 0.01" is not broken across lines.
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text.replaceAll(" ([=≤<>]) ", "a$1a").replaceAll("[=≤<>]|(?<=\\d)[.,](?=\\d)|\\d", "a"));
        for (int start = 0; start < text.length(); ) {
            int end = start;
            for (int next = breaks.following(start);
                    next != BreakIterator.DONE
                            && width(text.substring(start, next).strip()) <= room;
                    next = breaks.next()) {
                end = next;
            }
            if (end == start) {
                do {
                    end = text.offsetByCodePoints(end, 1);
                } while (end < text.length() && width(text.substring(start, text.offsetByCodePoints(end, 1))) <= room);
            }
            lines.add(text.substring(start, end).strip());
            start = end;
        }
        return lines;
    }

    /** Returns the width of the widest of some texts, or 0 if there are none. */
    public double widest(Collection<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** Returns the height of a text when it is wrapped to a width. */
    public double height(String text, double room) {
        return wrap(text, room).size() * leading();
    }
}
