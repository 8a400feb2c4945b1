package io.moraine.cartography.internal.page;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A heading, which may be empty, over entries in as many columns as fit. */
public record Legend(String title, List<Entry> entries) {
    private static final double SAMPLE = 24;
    private static final double GUTTER = 14;
    private static final double SPACING = 2.5;

    /**
     * The symbol of an entry. The first three are indexed by the dimension of a geometry. The others are a line with a
     * point, a ring, and an area with a faint border.
     */
    public enum Sample {
        POINT,
        LINE,
        AREA,
        BOTH,
        RING,
        LAND
    }

    public record Entry(String label, Swatch swatch, Sample sample) {}

    public Legend with(List<Entry> more) {
        return new Legend(title, Stream.concat(entries.stream(), more.stream()).toList());
    }

    private double widest() {
        return SAMPLE + TextStyle.BODY.widest(entries.stream().map(Entry::label).toList());
    }

    /** Returns the width of the legend when it is set in one column. */
    public double width() {
        return Math.max(widest(), Math.min(170, TextStyle.HEADING.width(title))) + 1;
    }

    private int rows(double room) {
        int columns = Math.max(1, (int) ((room + GUTTER) / (widest() + GUTTER)));
        // Columns are as wide as their own entries, so one more may fit.
        int tight = (entries.size() + columns) / (columns + 1);
        return Math.max(
                1,
                tight > 0 && lefts(tight).get(lefts(tight).size() - 1) - GUTTER <= room
                        ? tight
                        : (entries.size() + columns - 1) / columns);
    }

    /** Returns the left edge of each column, followed by that of a further one. */
    private List<Double> lefts(int rows) {
        List<Double> lefts = new ArrayList<>(List.of(0.0));
        for (int first = 0; first < entries.size(); first += rows) {
            lefts.add(lefts.get(lefts.size() - 1)
                    + GUTTER
                    + new Legend("", entries.subList(first, Math.min(entries.size(), first + rows))).widest());
        }
        return lefts;
    }

    /** Returns the width that the legend takes when {@code room} is available. */
    public double width(double room) {
        List<Double> lefts = lefts(rows(room));
        return Math.min(room, Math.max(lefts.get(lefts.size() - 1) - GUTTER, TextStyle.HEADING.width(title)));
    }

    private double head(double room) {
        return title.isEmpty() ? 0 : TextStyle.HEADING.wrap(title, room).size() * TextStyle.HEADING.leading() + 3;
    }

    private static List<String> lines(Entry entry, double room) {
        return TextStyle.BODY.wrap(entry.label(), room - SAMPLE);
    }

    public double height(double room) {
        return head(room)
                + entries.stream()
                        .limit(rows(room))
                        .mapToDouble(entry -> lines(entry, room).size() * TextStyle.BODY.leading() + SPACING)
                        .sum();
    }

    public void paint(Pen pen, double left, double top, double room) {
        pen.lines(TextStyle.HEADING.wrap(title, room), TextStyle.HEADING, Pen.INK, left, top, 0);
        int rows = rows(room);
        List<Double> lefts = lefts(rows);
        double y = 0;
        for (int k = 0; k < entries.size(); k++) {
            double x = left + lefts.get(k / rows);
            y = k % rows == 0 ? top + head(room) : y;
            sample(pen, entries.get(k), x, y + 7);
            y = pen.lines(lines(entries.get(k), room), TextStyle.BODY, Pen.INK, x + SAMPLE, y, 0) + SPACING;
        }
    }

    private static void sample(Pen pen, Entry entry, double x, double y) {
        if (entry.sample() == Sample.AREA || entry.sample() == Sample.LAND) {
            var box = new Rectangle2D.Double(x + 0.5, y - 6, 18, 12);
            pen.area(box, entry.swatch());
            pen.stroke(box, entry.sample() == Sample.LAND ? Swatch.FAINT_OUTLINE : Swatch.OUTLINE, 0.5);
        }
        if (entry.sample() == Sample.LINE || entry.sample() == Sample.BOTH) {
            pen.line(new Line2D.Double(x, y, x + 20, y), entry.swatch(), entry.sample() == Sample.LINE ? 1.8 : 1.3);
        }
        if (entry.sample() == Sample.RING) {
            pen.fill(
                    new Ellipse2D.Double(x + 4.5, y - 5, 10, 10), entry.swatch().colour());
            pen.ring(x + 9.5, y, 5, entry.swatch());
        }
        if (entry.sample() == Sample.POINT || entry.sample() == Sample.BOTH) {
            pen.point(x + 9.5, y, entry.sample() == Sample.POINT ? 3.8 : 2.6, entry.swatch());
        }
    }
}
