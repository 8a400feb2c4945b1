package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.TextStyle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A name on one line or two, with its size. */
record LabelText(List<String> lines, TextStyle type, double width, double height) {
    static LabelText of(List<String> lines, TextStyle type) {
        return new LabelText(lines, type, 1 + type.widest(lines), lines.size() * type.size * Label.LEADING);
    }

    Rectangle2D around(double x, double y) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    /** Returns the ways to set a text: on one line, which is preferred, and if possible on two. */
    static List<LabelText> all(String text, TextStyle type) {
        Optional<List<String>> broken = IntStream.range(1, text.length() - 1)
                .filter(k -> text.charAt(k) == ' ' || text.charAt(k - 1) == '-')
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(2 * k - text.length())))
                .map(k ->
                        List.of(text.substring(0, k).strip(), text.substring(k).strip()));
        return Stream.concat(Stream.of(List.of(text)), broken.stream())
                .map(lines -> of(lines, type))
                .toList();
    }

    /** Returns the box of the text when it is set at a distance and an angle from a point. */
    Rectangle2D off(Point2D from, double angle, double distance) {
        double dx = Math.cos(angle);
        double dy = Math.sin(angle);
        double edge = Math.max(Math.abs(dx), Math.abs(dy));
        return around(
                from.getX() + dx * distance + dx / edge * width / 2,
                from.getY() + dy * distance + dy / edge * height / 2);
    }

    /** Whether a leader would meet two centred lines at a corner, which may be empty so that it points at nothing. */
    boolean slants(double angle) {
        return lines.size() > 1 && Math.abs(Math.sin(2 * angle)) > 0.01;
    }
}
