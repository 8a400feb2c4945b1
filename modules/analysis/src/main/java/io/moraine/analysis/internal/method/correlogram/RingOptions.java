package io.moraine.analysis.internal.method.correlogram;

import io.moraine.InputException;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Length;
import io.moraine.statistics.Rings;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Places;
import java.util.List;
import java.util.Optional;

/** The options that lay out the distances of a correlogram. */
final class RingOptions {
    enum Total {
        FIXED,
        VARIABLE
    }

    static final Option<Length> FROM =
            Option.of("from", "LENGTH", Length::parse, "The first distance. Default: one step.");
    static final Option<Length> TO =
            Option.of("to", "LENGTH", Length::parse, "The last distance. Default: about 0.6 of the layer's extent.");
    static final Option<Length> STEP = Option.of(
            "step",
            "LENGTH",
            Length::parse,
            "The step between distances. Default: a round number that gives 15 to 40.");
    static final Option<Boolean> DIAGONAL = Option.flag("diagonal", "Pair each feature with itself too.");
    static final Option<Total> TOTAL = Option.choice(
                    "total", Total.values(), "Divide by all pairs, or by the pairs within each distance.")
            .byDefault("fixed");
    static final Option<List<Length>> SCALING = Option.of(
            "scaling",
            "FROM:TO",
            Length::parseRange,
            "The distances over which to fit power laws. Default: the longest straight stretch.");

    static final List<Option<?>> ALL = List.of(FROM, TO, STEP, DIAGONAL, TOTAL, SCALING);

    private static final int MOST_RINGS = 2000;

    private RingOptions() {}

    static Rings rings(Request request, DistanceUnit distanceUnit, Places places) {
        Optional<Double> givenFrom = request.find(FROM).map(distanceUnit::measure);
        double to = request.find(TO).map(distanceUnit::measure).orElseGet(() -> 0.6 * places.span());
        double width = to - givenFrom.orElse(0.0);
        double step =
                request.find(STEP).map(distanceUnit::measure).orElse(width > 0 ? Formatting.round(width / 15) : to);
        double from = givenFrom.orElse(step);
        if (!(step > 0) || to < from) {
            throw new InputException(
                    "Cannot lay out distances from " + distanceUnit.format(from) + " to " + distanceUnit.format(to)
                            + " in steps of " + distanceUnit.format(step) + ". Check {--from}, {--to} and {--step}.");
        }
        double count = Math.floor((to - from) / step + 1e-6) + 1;
        if (count > MOST_RINGS) {
            throw new InputException("That makes " + Formatting.count((long) count, "distance") + "; the limit is "
                    + Formatting.count(MOST_RINGS) + ". Give a larger {--step}.");
        }
        return Rings.of(from, step, (int) count)
                .diagonal(request.get(DIAGONAL))
                .variableTotal(request.get(TOTAL) == Total.VARIABLE);
    }
}
