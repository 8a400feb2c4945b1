package io.moraine.analysis.internal.study;

import io.moraine.support.text.Message;

/**
 * What a global test can lead a method to say.
 *
 * @param more the sentence for significantly more association than expected, and {@code less} that for less
 * @param shows the start of a sentence that finds nothing, such as "GDP shows"
 * @param either what a two-sided test looks for; {@code positive} and {@code negative} are its two kinds
 */
public record FindingTemplates(
        Message more, Message less, Message shows, Message either, Message positive, Message negative) {
    /** For something that comes in a positive and a negative kind. */
    public static FindingTemplates signed(Message more, Message less, Message shows, Message noun) {
        return new FindingTemplates(
                more, less, shows, noun, Message.of("positive {0}", noun), Message.of("negative {0}", noun));
    }

    /** Where one value dominates, a significant result is about that feature, not about neighbours in general. */
    public FindingTemplates throughOneValue() {
        String template = "{0} {1} only through one dominant value";
        Message through = Message.of(template, shows, positive);
        return new FindingTemplates(through, Message.of(template, shows, negative), shows, either, positive, negative);
    }

    public static FindingTemplates autocorrelation(Message field) {
        String more = "{0} is clustered: neighbours have similar values";
        return autocorrelation(field, more, "{0} is dispersed: neighbours have unlike values", "{0} shows");
    }

    /** From three templates, which take the subject as their argument. */
    public static FindingTemplates autocorrelation(Message subject, String more, String less, String shows) {
        Message noun = Message.of("spatial autocorrelation");
        return signed(Message.of(more, subject), Message.of(less, subject), Message.of(shows, subject), noun);
    }
}
