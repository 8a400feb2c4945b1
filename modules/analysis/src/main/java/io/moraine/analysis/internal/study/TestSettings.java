package io.moraine.analysis.internal.study;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Request;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Evidence;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;

/** The significance level, the alternative and the seed that a study tests with. */
public record TestSettings(double alpha, Alternative alternative, long seed) {
    public static TestSettings of(Request request, Alternative byDefault) {
        return fixed(request, request.find(StudyOptions.ALTERNATIVE).orElse(byDefault));
    }

    /** For a method that lets no user choose the alternative. */
    public static TestSettings fixed(Request request, Alternative alternative) {
        return new TestSettings(request.get(StudyOptions.ALPHA), alternative, request.get(StudyOptions.SEED));
    }

    /** The conclusion of a global test, given those for significantly more and less association than expected. */
    public Conclusion conclude(Evidence test, Conclusion more, Conclusion less) {
        if (rejects(test.p())) {
            return test.side() > 0 ? more : test.side() < 0 ? less : Conclusion.MIXED;
        }
        return Double.isNaN(test.p()) || !rejects(test.smallest()) ? Conclusion.UNTESTED : Conclusion.NONE;
    }

    /** The slack keeps a p-value of exactly alpha, such as 2 × 25 / 1000, from failing by rounding. */
    public boolean rejects(double p) {
        return p <= alpha * (1 + 1e-12);
    }

    /** The settings for each of so many tests under Bonferroni's correction. */
    public TestSettings sharedBy(int tests) {
        return new TestSettings(alpha / tests, alternative, seed);
    }

    /** How often the test rejects a true null hypothesis. */
    public double level() {
        return alternative == Alternative.FOLDED ? Math.min(1, 2 * alpha) : alpha;
    }

    /** The probability of each tail that rejects. */
    double tail() {
        return alpha / alternative.tails();
    }

    /** The fewest permutations with which the test can reject. */
    long fewestPermutations() {
        return (long) Math.ceil((alternative == Alternative.TWO_SIDED ? 2 : 1) / alpha - 1e-6) - 1;
    }

    public boolean isReachedBy(int permutations) {
        return rejects(alternative.smallestP(permutations));
    }

    /** A warning that so many permutations are too few, with what follows from that and the remedy. */
    public Message tooFew(int permutations, String effect, Object... arguments) {
        return Message.of(
                "With {0} the smallest p-value is {1}, so {2}. Use {--permutations {3}} or more.",
                Message.count(permutations, "permutation"),
                Formatting.number(alternative.smallestP(permutations)),
                Message.of(effect, arguments),
                fewestPermutations());
    }

    /** The draws, the alternative and the level, as a summary and a caption give them. */
    public Message describe(int permutations) {
        Message draws = permutations == 0
                ? Message.of("analytic moments")
                : withSeed(Message.count(permutations, "permutation"));
        Message limit = level() == alpha
                ? atMost(alpha)
                : Message.of("{0} ({1})", atMost(alpha), Message.of("a level of {0}", Formatting.number(level())));
        return draws.clause(Formatting.option(alternative)).append(", ", limit);
    }

    public static Message describe(Correction correction) {
        return Message.of(
                switch (correction) {
                    case NONE -> "uncorrected";
                    case FDR -> "FDR-corrected";
                    case BONFERRONI -> "Bonferroni-corrected";
                });
    }

    public Message withSeed(Message draws) {
        return Message.of("{0} ({1})", draws, Message.of("seed {0}", seed));
    }

    public static Message atMost(double alpha) {
        return Message.of("{0} <= {1}", Message.of("p"), Formatting.number(alpha));
    }

    /** Such as "p = 0.012", with enough digits to show on which side of alpha it lies. */
    public Message quote(double p) {
        String name =
                switch (alternative) {
                    case TWO_SIDED, ABSOLUTE -> "p";
                    case GREATER, LESS -> "one-sided p";
                    case FOLDED -> "folded p";
                };
        int digits = 2;
        while (digits < 15 && rejects(Double.parseDouble(Formatting.number(p, digits))) != rejects(p)) {
            digits++;
        }
        return p < Formatting.SMALLEST_P
                ? Message.of("{0} < {1}", Message.of(name), Formatting.number(Formatting.SMALLEST_P))
                : Message.of("{0} = {1}", Message.of(name), Formatting.number(p, digits));
    }
}
