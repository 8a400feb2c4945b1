package io.moraine.analysis.internal.variable;

import io.moraine.layer.support.time.Period;
import io.moraine.support.text.Message;
import java.util.Collections;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable in one period, or a variable without periods.
 *
 * @param field what a table calls it beside its period, such as "ln GDP"
 * @param name what a sentence calls it, such as "ln GDP in 2014"
 * @param values reads one for each row of the layer, with NaN where it is missing
 * @param companions the attributes that show how it was made, by name
 */
public record TimeSlice(
        Message field,
        Message name,
        @Nullable Period period,
        Supplier<double[]> values,
        SortedMap<String, Supplier<double[]>> companions) {
    public TimeSlice(Message field, Message name, @Nullable Period period, Supplier<double[]> values) {
        this(field, name, period, values, Collections.emptySortedMap());
    }

    /** The template of a name from a long table. The name of a column, such as GDP2014, needs none. */
    static final String IN_PERIOD = "{0} in {1}";

    /** Whether its name adds the period to that of a field. */
    public boolean namesItsPeriod() {
        return name.parts().anyMatch(part -> part.template().equals(IN_PERIOD));
    }

    TimeSlice in(Period other) {
        return new TimeSlice(field, name, other, values, companions);
    }

    /** With values that were read already. */
    public TimeSlice holding(double[] read) {
        return new TimeSlice(field, name, period, () -> read, companions);
    }

    /** The label of its period; empty if it has none. */
    public String periodLabel() {
        return period == null ? "" : period.label();
    }

    /** Its period, or else its name. */
    public String label() {
        return period == null ? name.toString() : period.label();
    }
}
