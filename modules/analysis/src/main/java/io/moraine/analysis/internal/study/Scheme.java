package io.moraine.analysis.internal.study;

import io.moraine.analysis.spi.Option;
import io.moraine.layer.spi.NumberText;
import io.moraine.statistics.spi.ClassBreaks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A way to put values into classes.
 *
 * @param given the breaks between the classes, if the user named them
 */
public record Scheme(Kind kind, int classes, List<Double> given) {
    public static final Scheme QUINTILES = new Scheme(Kind.QUANTILE, 5, List.of());
    public static final Scheme NATURAL = new Scheme(Kind.NATURAL, 5, List.of());
    public static final Scheme UNIQUE = new Scheme(Kind.UNIQUE, 0, List.of());

    private static final int MOST = 12;

    public enum Kind {
        QUANTILE("quantiles"),
        EQUAL("equal intervals"),
        NATURAL("natural, by Fisher and Jenks"),
        SD("standard deviations from the mean"),
        UNIQUE(""),
        GIVEN("as given");

        public final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    public static Scheme parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
        if (parts[0].matches("[-+.\\d].*")) {
            List<Double> given = Stream.of(text.split(",", -1))
                    .map(item -> NumberText.require(item, Double::isFinite, "give numbers, separated by commas"))
                    .toList();
            if (given.size() >= MOST
                    || !given.equals(given.stream().sorted().distinct().toList())) {
                throw new IllegalArgumentException("give up to " + (MOST - 1) + " breaks in ascending order");
            }
            return new Scheme(Kind.GIVEN, given.size() + 1, given);
        }
        Kind kind = Kind.values()[Option.choose(parts[0], List.of("quantile", "equal", "natural", "sd", "unique"))];
        return new Scheme(
                kind, parts.length == 1 ? QUINTILES.classes : (int) Option.parseWhole(parts[1], 2, MOST), List.of());
    }

    /** Distinct and ascending. */
    public double[] breaks(double[] sorted) {
        double last = sorted[sorted.length - 1];
        if (kind == Kind.GIVEN) {
            return Stream.of(
                            List.of(Math.min(sorted[0], given.get(0))),
                            given,
                            List.of(Math.max(last, given.get(given.size() - 1))))
                    .flatMap(List::stream)
                    .mapToDouble(limit -> limit)
                    .distinct()
                    .toArray();
        }
        return sorted[0] == last
                ? new double[] {last}
                : Arrays.stream(
                                switch (kind) {
                                    case EQUAL -> ClassBreaks.equal(sorted, classes);
                                    case NATURAL -> ClassBreaks.natural(sorted, classes);
                                    case SD -> ClassBreaks.deviations(sorted, classes);
                                    default -> ClassBreaks.quantile(sorted, classes);
                                })
                        .distinct()
                        .toArray();
    }
}
