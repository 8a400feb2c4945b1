package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.NumberText;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The logarithm of a variable, or Chen's logit ln(max/y − 1).
 *
 * @param max the capacity of a logit; infinite for the logarithm
 */
public record Transform(double max) {
    public static final Transform LOG = new Transform(Double.POSITIVE_INFINITY);

    static Transform parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String rule = "give log, or logit:MAX with a positive MAX such as logit:100";
        return lower.equals("log")
                ? LOG
                : new Transform(
                        NumberText.require(lower.startsWith("logit:") ? lower.substring(6) : "", max -> max > 0, rule));
    }

    private boolean accepts(double value) {
        return value > 0 && value < max;
    }

    private double apply(double value) {
        return Math.log(equals(LOG) ? value : max / value - 1);
    }

    private String domain() {
        return equals(LOG) ? "above 0" : "between 0 and " + Formatting.number(max, 12);
    }

    Message describe(Message field) {
        return equals(LOG)
                ? Message.of("ln {0}", field)
                : Message.of("ln({0}/{1})", Formatting.number(max, 12), Message.of("{0} - {1}", field, 1));
    }

    /** Refuses a value outside the domain, in any row that takes part. */
    public TimeSlice apply(SampleBuilder sample, TimeSlice slice) {
        Supplier<double[]> values = () -> transformed(sample, slice);
        return new TimeSlice(
                describe(slice.field()), describe(slice.name()), slice.period(), values, slice.companions());
    }

    private double[] transformed(SampleBuilder sample, TimeSlice slice) {
        double[] values = slice.values().get();
        int[] outside = sample.rowsWhere(row -> !Double.isNaN(values[row]) && !accepts(values[row]));
        if (outside.length > 0) {
            IntFunction<String> example =
                    k -> Formatting.number(values[outside[k]]) + " for " + sample.name(outside[k]);
            throw new InputException("Cannot take " + describe(slice.name()) + ": " + slice.name() + " must be "
                    + domain() + ", but is " + Formatting.list(outside.length, example) + ".");
        }
        return Arrays.stream(values).map(this::apply).toArray();
    }
}
