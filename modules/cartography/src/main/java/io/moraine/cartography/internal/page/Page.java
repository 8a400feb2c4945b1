package io.moraine.cartography.internal.page;

import java.awt.geom.Rectangle2D;

/** A scene under a title and a headline, and over a caption. Each of those may be empty. */
public record Page(String title, String headline, Scene body, String caption) implements Scene {
    private static final double MARGIN = 8;
    private static final double GAP = 8;
    /** Below this width, as in one column of a journal, the title and the caption are set smaller. */
    private static final double NARROW = 450;

    @Override
    public double width() {
        return body.width() + 2 * MARGIN;
    }

    private static TextStyle titleType(double room) {
        return room < NARROW ? TextStyle.HEADING : TextStyle.TITLE;
    }

    private static TextStyle smallType(double room) {
        return room < NARROW ? TextStyle.TINY : TextStyle.SMALL;
    }

    private double head(double room) {
        double text = titleType(room).wrap(title, room).size() * titleType(room).leading()
                + TextStyle.BODY.wrap(headline, room).size() * TextStyle.BODY.leading();
        return MARGIN + (text > 0 ? text + GAP : 0);
    }

    private double foot(double room) {
        return MARGIN + (caption.isEmpty() ? 0 : GAP + smallType(room).height(caption, room));
    }

    @Override
    public double height(double width) {
        double room = width - 2 * MARGIN;
        return Math.ceil(head(room) + body.height(room) + foot(room));
    }

    @Override
    public void paint(Pen pen, Rectangle2D box) {
        double room = box.getWidth() - 2 * MARGIN;
        double left = box.getX() + MARGIN;
        double below =
                pen.lines(titleType(room).wrap(title, room), titleType(room), Pen.INK, left, box.getY() + MARGIN, 0);
        pen.lines(TextStyle.BODY.wrap(headline, room), TextStyle.BODY, Pen.INK, left, below + 1, 0);
        body.paint(
                pen,
                new Rectangle2D.Double(
                        left, box.getY() + head(room), room, Math.max(1, box.getHeight() - head(room) - foot(room))));
        TextStyle small = smallType(room);
        pen.lines(small.wrap(caption, room), small, Pen.MUTED, left, box.getMaxY() - foot(room) + GAP, 0);
    }
}
