package io.moraine.analysis.support.view;

import io.moraine.support.Vectors;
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
    public static final Category ALIKE = new Category("ALIKE", "Alike, near the mean", 0xFFD92F, 0xF0E442);

    public static final Category UNLIKE = new Category("UNLIKE", "Unlike its neighbours", 0x6A3D9A, 0x35978F);
    public static final Category NOT_SIGNIFICANT = new Category("NS", "Not significant", 0xEEEEEE);
    /** Not tested, since another class was asked for. */
    public static final Category OTHER = new Category("OTHER", "Not in the class", 0xFFFFFF);

    public static final Category ISOLATE = new Category("ISOLATE", "No neighbours", 0xFFFFFF);
    public static final Category MISSING = new Category("MISSING", "Missing", 0xFFFFFF);
    public static final List<Category> QUADRANTS = List.of(HIGH_HIGH, LOW_LOW, LOW_HIGH, HIGH_LOW);

    /** Paul Tol's and Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {
        0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933, 0x882255, 0xF0E442, 0x44AA99,
        0x661100
    };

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

    /** The class at some place among classes without an order. Past twelve, the colours return paler. */
    public static Category nominal(String label, String title, int place) {
        int rgb = COLOURS[place % COLOURS.length];
        for (int round = place / COLOURS.length % 3; round > 0; round--) {
            rgb = ((rgb & 0xFEFEFE) >> 1) + 0x7F7F7F;
        }
        return new Category(label, title, rgb);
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

    /** Whether it is a finding: neither pale, as what is not significant is, nor without a result. */
    public boolean standsOut() {
        return rgb != NOT_SIGNIFICANT.rgb && rgb != MISSING.rgb;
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
