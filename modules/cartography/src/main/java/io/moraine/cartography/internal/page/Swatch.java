package io.moraine.cartography.internal.page;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** How a class is painted, as an area, a line or a point. Each pattern has its own dashes and its own marker. */
public record Swatch(Color colour, Hatch hatch) {
    public static final Color OUTLINE = new Color(0x6E6E6E);
    public static final Color FAINT_OUTLINE = new Color(0xC6C6C6);

    public enum Hatch {
        NONE,
        SLASH,
        HORIZONTAL,
        BACKSLASH,
        VERTICAL,
        CROSS,
        /**
         * Horizontal lines for the low side of a diverging scale. Its markers are hollow, and larger for darker
         * classes.
         */
        LOW,
        /** Pale dots. Like {@link #FAINT_LINES}, they are for classes that should not draw attention. */
        FAINT_DOTS,
        FAINT_LINES;

        public boolean isFaint() {
            return compareTo(FAINT_DOTS) >= 0;
        }
    }

    public Swatch(int rgb) {
        this(new Color(rgb), Hatch.NONE);
    }

    public Swatch(int rgb, Hatch hatch) {
        this(new Color(rgb), hatch);
    }

    /** Returns the lightness of the colour, from 0 for black to 255 for white. */
    public double lightness() {
        return 0.3 * colour.getRed() + 0.6 * colour.getGreen() + 0.1 * colour.getBlue();
    }

    /** Whether it is nearly white and not strongly hatched, like the class of features that are not significant. */
    public boolean isPale() {
        return lightness() > 233 && (hatch == Hatch.NONE || hatch.isFaint());
    }

    private boolean isGrey() {
        return colour.getRed() == colour.getBlue();
    }

    /** Whether it is pale and has no hue, like a class without a finding. */
    public boolean isBlank() {
        return isPale() && isGrey();
    }

    /** Whether its hatching is strong enough to hide a border or a label. */
    public boolean isHatched() {
        return hatch != Hatch.NONE && !hatch.isFaint();
    }

    /**
     * Whether a line at this angle, in radians with y down, is so nearly parallel to the hatching that it would be lost
     * in it.
     */
    public boolean isParallel(double angle) {
        List<Double> own =
                switch (hatch) {
                    case SLASH -> List.of(-45.0);
                    case BACKSLASH -> List.of(45.0);
                    case CROSS -> List.of(-45.0, 45.0);
                    case HORIZONTAL, LOW -> List.of(0.0);
                    case VERTICAL -> List.of(90.0);
                    case NONE, FAINT_DOTS, FAINT_LINES -> List.of();
                };
        return own.stream().anyMatch(degrees -> Math.abs(Math.sin(angle - Math.toRadians(degrees))) < 0.55);
    }

    public boolean isDark() {
        return lightness() < 125;
    }

    /** Returns the colour of borders. The usual grey would vanish between two dark or two mid-grey fills. */
    public Color outline() {
        return isDark() || (lightness() < 150 && isGrey() && !isHatched())
                ? new Color(0xDADADA)
                : hatch.isFaint() ? new Color(0x9A9A9A) : isHatched() ? Color.BLACK : OUTLINE;
    }

    public Color hatchColour() {
        return hatch.isFaint() ? new Color(0xB4B4B4) : isDark() ? Color.WHITE : Color.BLACK;
    }

    /** Returns the colour for lines and small dots, since a pale fill colour would not show on white. */
    public Color ink() {
        return hatch != Hatch.NONE && !isDark() ? hatchColour() : isPale() ? new Color(0xC4C4C4) : colour;
    }

    /** Returns this swatch with a light tint deepened in its own hue, so that it shows as a thin line. */
    public Swatch forLines() {
        float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
        return lightness() > 200 && hsb[1] > 0.05 ? new Swatch(Color.getHSBColor(hsb[0], 0.5f, 0.92f), hatch) : this;
    }

    public float[] dashes() {
        return switch (hatch) {
            case NONE -> new float[0];
            case SLASH, FAINT_LINES -> new float[] {5, 4};
            case HORIZONTAL, LOW, FAINT_DOTS -> new float[] {0.1f, 3};
            case BACKSLASH -> new float[] {7, 3, 0.1f, 3};
            case VERTICAL -> new float[] {8.5f, 3};
            case CROSS -> new float[] {2, 3};
        };
    }

    public Shape marker(double x, double y, double radius) {
        return switch (hatch) {
            case NONE -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            case SLASH -> star(x, y, 1.35 * radius, 3, 0, 0.5);
            case HORIZONTAL -> star(x, y, 1.25 * radius, 4, 0.5, 0.707);
            case LOW -> star(x, y, (1.1 + (255 - lightness()) / 200) * radius, 3, 0.5, 0.5);
            case BACKSLASH -> star(x, y, 1.35 * radius, 3, 0.5, 0.5);
            case VERTICAL, FAINT_DOTS -> star(x, y, (hatch.isFaint() ? 0.9 : 1.25) * radius, 4, 0, 0.707);
            case CROSS -> star(x, y, 1.4 * radius, 5, 0, 0.45);
            case FAINT_LINES -> star(x, y, radius, 4, 0.5, 0.1);
        };
    }

    private static Shape star(double x, double y, double radius, int points, double turn, double waist) {
        var star = new Path2D.Double();
        for (int k = 0; k < 2 * points; k++) {
            double angle = Math.PI * (k + 2 * turn) / points;
            double reach = radius * (k % 2 == 0 ? 1 : waist);
            if (k == 0) {
                star.moveTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
            } else {
                star.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
            }
        }
        star.closePath();
        return star;
    }

    /** The lines of the pattern that cover a box. They lie on one grid, so they run on from one feature to the next. */
    Shape hatching(Rectangle2D box) {
        var lines = new Path2D.Double();
        double gap = hatch.isFaint() ? 4.5 : 3.4;
        if (hatch == Hatch.SLASH || hatch == Hatch.CROSS || hatch == Hatch.FAINT_LINES) {
            diagonals(lines, box, 1.4 * gap, -1);
        }
        if (hatch == Hatch.BACKSLASH || hatch == Hatch.CROSS) {
            diagonals(lines, box, 1.4 * gap, 1);
        }
        if (hatch == Hatch.VERTICAL) {
            for (double x = gap * Math.floor(box.getX() / gap); x < box.getMaxX(); x += gap) {
                lines.append(new Line2D.Double(x, box.getY(), x, box.getMaxY()), false);
            }
        }
        if (hatch == Hatch.HORIZONTAL || hatch == Hatch.LOW || hatch == Hatch.FAINT_DOTS) {
            for (double y = gap * Math.floor(box.getY() / gap); y < box.getMaxY(); y += gap) {
                lines.append(new Line2D.Double(gap * Math.floor(box.getX() / gap), y, box.getMaxX(), y), false);
            }
        }
        return lines;
    }

    private static void diagonals(Path2D lines, Rectangle2D box, double gap, int slope) {
        double first = box.getX() - slope * (slope > 0 ? box.getMaxY() : box.getY());
        for (double x = gap * Math.floor(first / gap); x < first + box.getWidth() + box.getHeight(); x += gap) {
            lines.append(
                    new Line2D.Double(x + slope * box.getY(), box.getY(), x + slope * box.getMaxY(), box.getMaxY()),
                    false);
        }
    }
}
