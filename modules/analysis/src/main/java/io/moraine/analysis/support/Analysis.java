package io.moraine.analysis.support;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;

/**
 * A method of analysis in its four stages, which {@link Method} runs in order. An implementation has no state: each
 * stage hands an immutable value to the next.
 *
 * @param <P> the prepared data: the features that take part, their variables and their weights
 * @param <R> the numbers that were computed
 * @param <S> the record of the global statistics, whose components are keys of the JSON
 */
public interface Analysis<P, R, S> {
    /**
     * Turns a layer and options into data. It refuses bad input and work beyond the limits, and warns of doubtful
     * input.
     */
    P prepare(Layer layer, Request request, RunContext context);

    /** Computes the statistics. It has no way to warn, and words nothing. */
    R compute(P data, Workers workers);

    /** Decides what the numbers show. */
    Conclusion conclude(P data, R result);

    /** Makes the attributes, tables and messages. */
    Outcome<S> present(P data, R result, Conclusion conclusion, RunContext context);
}
