package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.Option;
import io.moraine.layer.support.NumberText;
import io.moraine.statistics.support.ClassBreaks;
import io.moraine.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A way to put values into classes.
 *
 * @param given the breaks between the classes, if the user named them
 */
public record Classification(Kind kind, int classes, List<Double> given) {
    private static final Classification QUINTILES = new Classification(Kind.QUANTILE, 5, List.of());
    private static final Classification NATURAL = new Classification(Kind.NATURAL, 5, List.of());
    private static final Classification SIGNED = new Classification(Kind.SIGNED, 5, List.of());
    public static final Classification UNIQUE = new Classification(Kind.UNIQUE, 0, List.of());

    private static final int MOST = 12;

    /** A scheme, and the breaks that it makes of some values. */
    public record Applied(Classification scheme, double[] breaks) {}

    public enum Kind {
        QUANTILE("quantiles"),
        EQUAL("equal intervals"),
        NATURAL("natural, by Fisher and Jenks"),
        SD("standard deviations from the mean"),
        UNIQUE(""),
        GIVEN("as given"),
        SIGNED("quantiles on each side of 0");

        public final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    public static Classification parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
        if (parts[0].matches("[-+.\\d].*")) {
            List<Double> given = Stream.of(text.split(",", -1))
                    .map(item -> NumberText.require(item, Double::isFinite, "give numbers, separated by commas"))
                    .toList();
            if (given.size() >= MOST
                    || !given.equals(given.stream().sorted().distinct().toList())) {
                throw new IllegalArgumentException("give up to " + (MOST - 1) + " breaks in ascending order");
            }
            return new Classification(Kind.GIVEN, given.size() + 1, given);
        }
        Kind kind = Kind.values()[Option.choose(parts[0], List.of("quantile", "equal", "natural", "sd", "unique"))];
        return new Classification(
                kind, parts.length == 1 ? QUINTILES.classes : (int) Option.parseWhole(parts[1], 2, MOST), List.of());
    }

    /** The limits of the classes, distinct and ascending. */
    private double[] breaks(double[] sorted) {
        double last = sorted[sorted.length - 1];
        if (kind == Kind.GIVEN) {
            List<Double> limits = new ArrayList<>(given);
            limits.add(0, Math.min(sorted[0], given.get(0)));
            limits.add(Math.max(last, given.get(given.size() - 1)));
            return limits.stream().mapToDouble(limit -> limit).distinct().toArray();
        }
        if (sorted[0] == last) {
            return new double[] {last};
        }
        double[] limits =
                switch (kind) {
                    case EQUAL -> ClassBreaks.equal(sorted, classes);
                    case NATURAL -> ClassBreaks.natural(sorted, classes);
                    case SD -> ClassBreaks.deviations(sorted, classes);
                    case SIGNED -> aboutZero(sorted);
                    default -> ClassBreaks.quantile(sorted, classes);
                };
        return Arrays.stream(limits).distinct().toArray();
    }

    public Applied to(double[] sorted) {
        return new Applied(this, breaks(sorted));
    }

    /** What suits the values, where the user has not chosen. */
    public static Applied usual(double[] sorted) {
        int lesserSide =
                Math.min(Vectors.countBelow(sorted, 0), sorted.length - Vectors.countBelow(sorted, Double.MIN_VALUE));
        // Gains and losses must not share a class or a hue.
        Applied even = (20L * lesserSide >= sorted.length ? SIGNED : QUINTILES).to(sorted);
        if (even.breaks.length > 4) {
            return even;
        }
        // Where most values are one, as 0 often is, quantiles would show nothing.
        Applied natural = NATURAL.to(sorted);
        return natural.breaks.length > even.breaks.length && even.scheme.kind != Kind.SIGNED ? natural : even;
    }

    /** Quantiles on each side of 0, which shares out the classes by the number of values on each side. */
    private double[] aboutZero(double[] sorted) {
        int negative = Vectors.countBelow(sorted, 0);
        int below = (int) Math.max(1, Math.min(classes - 1, Math.round((double) classes * negative / sorted.length)));
        double[] low = ClassBreaks.quantile(Arrays.copyOf(sorted, negative), below);
        double[] high = ClassBreaks.quantile(Arrays.copyOfRange(sorted, negative, sorted.length), classes - below);
        return Vectors.concatenated(
                new double[][] {Arrays.copyOf(low, below), {0}, Arrays.copyOfRange(high, 1, high.length)});
    }
}
