package io.moraine.analysis.support.view;

import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;

/**
 * The global index with its p-value, as a figure shows it under its title.
 *
 * @param statistic such as "Moran's I"; empty if the value speaks for itself
 * @param symbol what stands for the statistic under a title that names it, such as "I"
 * @param robust whether p is the larger of the two that a robust test has
 */
public record Headline(Message statistic, Message symbol, Message value, Message p, boolean robust) {
    /** For a statistic whose name is as short as a symbol. The p-value is still to be added. */
    public static Headline of(String statistic, Message value) {
        return new Headline(Message.of(statistic), Message.of(statistic), value, Message.EMPTY, false);
    }

    public static Headline of(String statistic, String symbol, double value) {
        Message number = Message.verbatim(Formatting.number(value));
        return new Headline(Message.of(statistic), Message.of(symbol), number, Message.EMPTY, false);
    }

    public Headline withP(Message quoted, boolean ofRobustTest) {
        return new Headline(statistic, symbol, value, quoted, ofRobustTest);
    }

    /** Such as "Moran's I = 0.3, p = 0.002", with some name for the statistic. */
    public Message text(Message name) {
        return name.append(" = ", value).append(", ", p);
    }
}
