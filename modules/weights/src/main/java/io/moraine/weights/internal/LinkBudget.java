package io.moraine.weights.internal;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;

/** The most links that weights may store. */
public record LinkBudget(long most) {
    public static final LinkBudget DEFAULT = new LinkBudget(500_000_000);

    public void expect(long links) {
        if (links > most) {
            throw new InputException(
                    "These weights would have about " + Formatting.count(links)
                            + " links or more; the limit is " + Formatting.count(most)
                            + ". Use a narrower band, fewer neighbours, smaller blocks, a lower order or a smaller snap distance.");
        }
    }
}
