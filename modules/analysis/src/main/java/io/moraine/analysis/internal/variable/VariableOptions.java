package io.moraine.analysis.internal.variable;

import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import java.util.List;

/** The options that say what is made of a field before it is analysed. */
public final class VariableOptions {
    public static final Option<Transform> TRANSFORM =
            Option.of("transform", "log|logit:MAX", Transform::parse, "Analyse ln x, or ln(MAX/x - 1), in place of x.");
    public static final Option<String> MINUS = Option.field(
                    "minus",
                    "Analyse the change from this field, from this period, or from the 'previous' period, after any transformation. Give one for all fields, or one for each.")
            .repeated();
    public static final Option<String> PER = Option.field(
                    "per",
                    "Analyse a count per head of this population. Give one for all fields, or one for each, with 'none' for a field that is no count.")
            .repeated();

    public static final Option<Rate> RATE = Option.choice(
                    "rate",
                    Rate.values(),
                    "Standardise the rate by empirical Bayes, since that of a small population is mostly noise, or leave it raw.")
            .byDefault("eb")
            .ignoredIf(request -> request.find(PER).isEmpty(), "without {--per}");

    public static final List<Option<?>> ALL = List.of(PER, RATE, TRANSFORM, MINUS, CommonOptions.PERIOD);

    private VariableOptions() {}
}
