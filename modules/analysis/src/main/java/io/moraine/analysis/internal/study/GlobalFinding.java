package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Headline;
import io.moraine.statistics.Evidence;
import io.moraine.statistics.RobustTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.function.UnaryOperator;

/**
 * Puts the conclusion of a global test into a sentence that says no more than was tested, and warns where the test
 * could not do its job.
 *
 * @param remedy how to get permutations in place of an analytic test
 */
public record GlobalFinding(OutcomeBuilder outcome, String remedy) {
    private static final String NOTHING = "{0} no significant {1} ({2}).";
    private static final String ONE_SIDED = NOTHING + " The opposite direction was not tested.";

    /** For a method that has the option to run its global test however costly. */
    public GlobalFinding(OutcomeBuilder outcome) {
        this(
                outcome,
                outcome.study().plan().permutations() == 0
                        ? "Leave out {--permutations 0}, and on a large layer give {--global-permutations}."
                        : "Give {--global-permutations}.");
    }

    /** For a test of the study's own variables, which one extreme value can decide. */
    public static Message ofVariables(
            OutcomeBuilder outcome, FindingTemplates templates, Headline index, Evidence test) {
        return new GlobalFinding(outcome)
                .of(Diagnostics.warnOfDominantValues(outcome) ? templates.throughOneValue() : templates, index, test);
    }

    private TestSettings settings() {
        return outcome.study().testSettings();
    }

    /** Words the conclusion, with the index beside its p-value. It makes those two the headline of the figures. */
    public Message of(FindingTemplates templates, Headline index, Evidence test) {
        if (Double.isNaN(test.p())) {
            return Message.of(
                    "Nothing was tested, because no arrangement of the values could change the result ({0}).",
                    index.text(index.statistic()));
        }
        Message numbers = headline(index, test).text(index.statistic());
        Message doubt = test.approximation().map(normal -> doubt(normal, test)).orElse(Message.EMPTY);
        Message reservations = doubt.append(" ", outcome.study().qualification());
        UnaryOperator<Message> significant =
                found -> Message.of("{0} ({1}).", found, numbers).append(" ", reservations);
        return switch (outcome.conclusion()) {
            case CLUSTERED, POSITIVE, DEPENDENT -> significant.apply(templates.more());
            case DISPERSED, NEGATIVE -> significant.apply(templates.less());
            case MIXED ->
                significant.apply(Message.of(
                        "{0} no clear {1}: the tests reject in opposite directions",
                        templates.shows(), templates.either()));
            case UNTESTED, LOCAL ->
                Message.of(
                        "There is no verdict: {0} cannot reach {1} ({2}).",
                        shortage(), TestSettings.atMost(settings().alpha()), numbers);
            case NONE ->
                switch (settings().alternative()) {
                    case GREATER -> Message.of(ONE_SIDED, templates.shows(), templates.positive(), numbers);
                    case LESS -> Message.of(ONE_SIDED, templates.shows(), templates.negative(), numbers);
                    case TWO_SIDED, FOLDED, ABSOLUTE ->
                        Message.of(NOTHING, templates.shows(), templates.either(), numbers);
                };
        };
    }

    /** Sets what a figure says under its title, and returns it. The test must have a p-value. */
    public Headline headline(Headline index, Evidence test) {
        Headline headline = index.withP(settings().quote(test.p()), test instanceof RobustTest);
        outcome.presentation().headline(headline);
        return headline;
    }

    private Message shortage() {
        int permutations = outcome.study().plan().permutations();
        int fewest = outcome.study().globalPermutations() > 0 ? outcome.study().globalPermutations() : permutations;
        if (settings().isReachedBy(fewest)) {
            return Message.of("so few features, or so few patterns among their links,");
        }
        Message warning = settings().tooFew(fewest, "the global test cannot be significant");
        outcome.context().warn(warning.append(" ", Message.of(fewest < permutations ? remedy : "")));
        return Message.count(fewest, "permutation");
    }

    /** Warns if skew distorts the p-value, and returns what the finding must then add. */
    private Message doubt(Evidence.Approximation normal, Evidence test) {
        if (!normal.isDistorted(settings().tail())) {
            return Message.EMPTY;
        }
        boolean stands = settings().rejects(test.p()) && settings().rejects(normal.bound());
        String bound = stands ? "The finding stands, since a z of {0} is significant under any distribution. " : "";
        outcome.warn(
                "The global statistic is too skewed for its analytic test, whose p-value can be far too small. {0}",
                Message.of(bound + remedy, Formatting.number(normal.z(), 3)));
        return Message.of(stands ? "" : "Skew makes this p-value unreliable.");
    }
}
