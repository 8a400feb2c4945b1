package io.moraine.analysis.spi.view;

import io.moraine.spi.Vectors;
import java.util.List;

/** A class of features in an attribute and on a map. A method may have its own, and each is equal only to itself. */
public final class Category {
    public static final Category HIGH_HIGH = new Category("H-H", "High–High", 0xFF0000, 0xB2182B);
    public static final Category LOW_LOW = new Category("L-L", "Low–Low", 0x0000FF, 0x2166AC);
    public static final Category LOW_HIGH = new Category("L-H", "Low–High", 0xA7ADF9, 0x92C5DE);
    public static final Category HIGH_LOW = new Category("H-L", "High–Low", 0xF4ADA8, 0xF4A582);
    public static final Category HOT = HIGH_HIGH.as("HOT", "Hot spot");
    public static final Category COLD = LOW_LOW.as("COLD", "Cold spot");
    /** Close to neighbours that lie, on average, on the other side of the mean. */
    public static final Category ALIKE = new Category("ALIKE", "Alike, near the mean", 0xFDC086, 0xDFC27D);

    public static final Category UNLIKE = new Category("UNLIKE", "Unlike its neighbours", 0x6A3D9A, 0x35978F);
    public static final Category NOT_SIGNIFICANT = new Category("NS", "Not significant", 0xEEEEEE);
    public static final Category ISOLATE = new Category("ISOLATE", "No neighbours", 0x999999);
    public static final Category MISSING = new Category("MISSING", "Missing", 0x464646);
    public static final List<Category> QUADRANTS = List.of(HIGH_HIGH, LOW_LOW, LOW_HIGH, HIGH_LOW);

    private final String label;
    private final String title;
    private final int rgb;
    private final int safeRgb;

    /** The label is for the attribute, and the title for a legend. The second colour is for colour-blind readers. */
    public Category(String label, String title, int rgb, int safeRgb) {
        this.label = label;
        this.title = title;
        this.rgb = rgb;
        this.safeRgb = safeRgb;
    }

    public Category(String label, String title, int rgb) {
        this(label, title, rgb, rgb);
    }

    /** Another class in the same colours. */
    public Category as(String otherLabel, String otherTitle) {
        return new Category(otherLabel, otherTitle, rgb, safeRgb);
    }

    public String label() {
        return label;
    }

    public String title() {
        return title;
    }

    public int rgb(boolean colourBlind) {
        return colourBlind ? safeRgb : rgb;
    }

    /** The quadrant of a standardised value and its lag. Exactly average counts as low. */
    public static Category quadrant(double own, double lag) {
        boolean highLag = lag > Vectors.ZERO;
        if (own > Vectors.ZERO) {
            return highLag ? HIGH_HIGH : HIGH_LOW;
        }
        return highLag ? LOW_HIGH : LOW_LOW;
    }

    @Override
    public String toString() {
        return label;
    }
}
