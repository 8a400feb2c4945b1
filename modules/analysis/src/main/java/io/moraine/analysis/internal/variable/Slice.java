package io.moraine.analysis.internal.variable;

import io.moraine.layer.spi.time.Period;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable in one period, or a variable without periods.
 *
 * @param field what a table calls it beside its period, such as "ln GDP"
 * @param name what a sentence calls it, such as "ln GDP in 2014"
 * @param values reads one for each row of the layer, with NaN where it is missing
 */
public record Slice(String field, String name, @Nullable Period period, Supplier<double[]> values) {
    Slice in(Period other) {
        return new Slice(field, name, other, values);
    }

    /** Its period, or else its name. */
    public String label() {
        return period == null ? name : period.label();
    }
}
