package io.moraine.analysis.internal.study;

/**
 * What a global test can lead a method to say.
 *
 * @param more the sentence for significantly more association than expected, and {@code less} that for less
 * @param shows the start of a sentence that finds nothing, such as "GDP shows"
 * @param either what a two-sided test looks for; {@code positive} and {@code negative} are its two kinds
 */
public record FindingTemplates(
        String more, String less, String shows, String either, String positive, String negative) {
    /** For something that comes in a positive and a negative kind. */
    public static FindingTemplates signed(String more, String less, String shows, String noun) {
        return new FindingTemplates(more, less, shows, noun, "positive " + noun, "negative " + noun);
    }

    /** Where one value dominates, a significant result is about that feature, not about neighbours in general. */
    public FindingTemplates throughOneValue() {
        String cause = " only through one dominant value";
        return new FindingTemplates(
                shows + " " + positive + cause, shows + " " + negative + cause, shows, either, positive, negative);
    }

    public static FindingTemplates autocorrelation(String field) {
        return signed(
                field + " is clustered: neighbours have similar values",
                field + " is dispersed: neighbours have unlike values",
                field + " shows",
                "spatial autocorrelation");
    }
}
