package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.Request;
import io.moraine.statistics.Alternative;
import io.moraine.support.text.Formatting;

/** The significance level, the alternative and the seed that a study tests with. */
public record TestSettings(double alpha, Alternative alternative, long seed) {
    public static TestSettings of(Request request, Alternative byDefault) {
        return new TestSettings(
                request.get(StudyOptions.ALPHA),
                request.find(StudyOptions.ALTERNATIVE).orElse(byDefault),
                request.get(StudyOptions.SEED));
    }

    /** The slack keeps a p-value of exactly alpha, such as 2 × 25 / 1000, from failing by rounding. */
    public boolean rejects(double p) {
        return p <= alpha * (1 + 1e-12);
    }

    /** The criterion for each of so many tests under Bonferroni's correction. */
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
    public String tooFew(int permutations, String effect) {
        return "With " + Formatting.count(permutations, "permutation") + " the smallest p-value is "
                + Formatting.number(alternative.smallestP(permutations)) + ", so " + effect + ". Use {--permutations "
                + fewestPermutations() + "} or more.";
    }

    /** The draws, the alternative and the level, as a summary and a caption give them. */
    public String describe(int permutations) {
        return describeDraws(permutations) + ", p <= " + Formatting.number(alpha)
                + (level() == alpha ? "" : " (a level of " + Formatting.number(level()) + ")");
    }

    String describeDraws(int permutations) {
        return (permutations == 0
                        ? "analytic moments"
                        : Formatting.count(permutations, "permutation") + " (seed " + seed + ")")
                + ", " + Formatting.option(alternative);
    }

    /** Such as "p = 0.012", with enough digits to show on which side of alpha it lies. */
    public String quote(double p) {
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
        return Formatting.p(name, p, digits);
    }
}
