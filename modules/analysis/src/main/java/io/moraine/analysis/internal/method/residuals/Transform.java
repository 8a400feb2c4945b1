package io.moraine.analysis.internal.method.residuals;

import io.moraine.layer.spi.NumberText;
import io.moraine.spi.text.Words;
import java.util.Locale;

/**
 * The logarithm of a variable, or Chen's logit ln(max/y − 1).
 *
 * @param max the capacity of a logit; infinite for the logarithm
 */
record Transform(double max) {
    static final Transform LOG = new Transform(Double.POSITIVE_INFINITY);

    static Transform parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String rule = "give log, or logit:MAX with a positive MAX such as logit:100";
        return lower.equals("log")
                ? LOG
                : new Transform(
                        NumberText.require(lower.startsWith("logit:") ? lower.substring(6) : "", max -> max > 0, rule));
    }

    boolean accepts(double value) {
        return value > 0 && value < max;
    }

    double apply(double value) {
        return Math.log(equals(LOG) ? value : max / value - 1);
    }

    String domain() {
        return equals(LOG) ? "above 0" : "between 0 and " + Words.number(max, 12);
    }

    String describe(String field) {
        return equals(LOG) ? "ln " + field : "ln(" + Words.number(max, 12) + "/" + field + " - 1)";
    }
}
