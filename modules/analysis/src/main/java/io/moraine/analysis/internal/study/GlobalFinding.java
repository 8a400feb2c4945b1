package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.support.view.Headline;
import io.moraine.statistics.Evidence;
import io.moraine.statistics.RobustTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.List;

/**
 * Turns a global test into a sentence that says no more than was tested, and warns where the test could not do its job.
 *
 * @param global the permutations that shuffled the whole layer; 0 if none did
 * @param remedy how to get permutations in place of an analytic test
 */
public record GlobalFinding(SampleBuilder sample, TestSettings testSettings, int global, String remedy) {
    private static final String UNTESTED = " The opposite direction was not tested.";

    /** For a method that has the option to run its global test however costly. */
    public static GlobalFinding withGlobalOption(SampleBuilder sample, TestSettings testSettings, int global) {
        String remedy = StudyOptions.plan(sample.request()).permutations() == 0
                ? "Leave out {--permutations 0}, and on a large layer give {--global-permutations}."
                : "Give {--global-permutations}.";
        return new GlobalFinding(sample, testSettings, global, remedy);
    }

    /** {@code index} is quoted beside the p-value. */
    public Message of(FindingTemplates templates, Headline index, Evidence test) {
        if (Double.isNaN(test.p())) {
            return Message.of(
                    "Nothing was tested, because no arrangement of the values could change the result ({0}).",
                    index.text(index.statistic()));
        }
        headline(index, test);
        Message numbers = index.withP(testSettings.quote(test.p()), false).text(index.statistic());
        Message doubt = test.approximation().map(normal -> doubt(normal, test)).orElse(Message.EMPTY);
        if (testSettings.rejects(test.p())) {
            Message found =
                    switch (test.side()) {
                        case 1 -> templates.more();
                        case -1 -> templates.less();
                        default ->
                            Message.of(
                                    "{0} no clear {1}: the tests reject in opposite directions",
                                    templates.shows(), templates.either());
                    };
            return Message.join(" ", List.of(Message.of("{0} ({1}).", found, numbers), doubt, sample.qualification()));
        }
        if (!testSettings.rejects(test.smallest())) {
            return Message.of(
                    "There is no verdict: {0} cannot reach p <= {1} ({2}).",
                    shortage(), Formatting.number(testSettings.alpha()), numbers);
        }
        String nothing = "{0} no significant {1} ({2}).";
        return switch (testSettings.alternative()) {
            case GREATER -> Message.of(nothing + UNTESTED, templates.shows(), templates.positive(), numbers);
            case LESS -> Message.of(nothing + UNTESTED, templates.shows(), templates.negative(), numbers);
            case TWO_SIDED, FOLDED, ABSOLUTE -> Message.of(nothing, templates.shows(), templates.either(), numbers);
        };
    }

    /** What a figure says under its title. {@link #of} sets it, and this replaces it. */
    public void headline(Headline index, Evidence test) {
        if (!Double.isNaN(test.p())) {
            sample.headline(index.withP(testSettings.quote(test.p()), test instanceof RobustTest));
        }
    }

    private Message shortage() {
        int permutations = StudyOptions.plan(sample.request()).permutations();
        int fewest = global > 0 ? global : permutations;
        if (testSettings.isReachedBy(fewest)) {
            return Message.of("so few features, or so few patterns among their links,");
        }
        sample.warn(testSettings
                .tooFew(fewest, Message.of("the global test cannot be significant"))
                .append(" ", Message.of(fewest < permutations ? remedy : "")));
        return Message.count(fewest, "permutation");
    }

    /** Warns if skew distorts the p-value, and returns what the finding must then add. */
    private Message doubt(Evidence.Approximation normal, Evidence test) {
        if (!normal.isDistorted(testSettings.tail())) {
            return Message.EMPTY;
        }
        boolean stands = testSettings.rejects(test.p()) && testSettings.rejects(normal.bound());
        sample.warn(
                "The global statistic is too skewed for its analytic test, whose p-value can be far too small. {0}{1}",
                stands
                        ? Message.of(
                                "The finding stands, since a z of {0} is significant under any distribution. ",
                                Formatting.number(normal.z(), 3))
                        : Message.EMPTY,
                remedy);
        return stands ? Message.EMPTY : Message.of("Skew makes this p-value unreliable.");
    }
}
