package io.moraine.analysis.support.view;

import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;

/** A class of features in an attribute and on a map. A method may have its own, and each is equal only to itself. */
public final class Category {
    /** What a class means, from which a map chooses its colour. Those before NOT_SIGNIFICANT are findings. */
    public enum Role {
        HIGH_HIGH,
        LOW_LOW,
        HIGH_LOW,
        LOW_HIGH,
        ALIKE,
        UNLIKE,
        /** A pattern of hot or cold spots over time. */
        PATTERN,
        /** A type of move between quadrants. */
        MOVE,
        /** A level of confidence in a hot or cold spot, the hottest first. */
        CONFIDENCE,
        /** One of some classes that have no order. */
        NOMINAL,
        NOT_SIGNIFICANT,
        NOT_TESTED,
        ISOLATE,
        MISSING
    }

    public static final Category HIGH_HIGH = new Category("H-H", "High–High", Role.HIGH_HIGH);
    public static final Category LOW_LOW = new Category("L-L", "Low–Low", Role.LOW_LOW);
    public static final Category LOW_HIGH = new Category("L-H", "Low–High", Role.LOW_HIGH);
    public static final Category HIGH_LOW = new Category("H-L", "High–Low", Role.HIGH_LOW);
    public static final Category HOT = new Category("HOT", "Hot spot", Role.HIGH_HIGH);
    public static final Category COLD = new Category("COLD", "Cold spot", Role.LOW_LOW);
    /** Close to neighbours that lie, on average, on the other side of the mean. */
    public static final Category ALIKE = new Category("ALIKE", "Alike, near the mean", Role.ALIKE);

    public static final Category UNLIKE = new Category("UNLIKE", "Unlike its neighbours", Role.UNLIKE);
    public static final Category NOT_SIGNIFICANT = new Category("NS", "Not significant", Role.NOT_SIGNIFICANT);
    /** Not tested, since another class was asked for. */
    public static final Category OTHER = new Category("OTHER", "Not in the class", Role.NOT_TESTED);

    public static final Category ISOLATE = new Category("ISOLATE", "No neighbours", Role.ISOLATE);
    public static final Category MISSING = new Category("MISSING", "Missing", Role.MISSING);

    public static final List<Category> QUADRANTS = List.of(HIGH_HIGH, LOW_LOW, LOW_HIGH, HIGH_LOW);

    private final String label;
    private final Message title;
    private final Role role;
    private final int rank;

    /**
     * Makes a class.
     *
     * @param label its value in an attribute
     * @param title its name in a legend
     * @param rank its place, from 0, among the classes that share its role
     */
    public Category(String label, Message title, Role role, int rank) {
        this.label = label;
        this.title = title;
        this.role = role;
        this.rank = rank;
    }

    /** Makes the only class of its role, with a title that has no arguments. */
    public Category(String label, String title, Role role) {
        this(label, Message.of(title), role, 0);
    }

    public String label() {
        return label;
    }

    public Message title() {
        return title;
    }

    public Role role() {
        return role;
    }

    public int rank() {
        return rank;
    }

    /** Whether it is a finding, and not the lack of one. */
    public boolean standsOut() {
        return role.compareTo(Role.NOT_SIGNIFICANT) < 0;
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
