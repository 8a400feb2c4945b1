package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.Sample;
import io.moraine.statistics.Evidence;
import io.moraine.support.text.Formatting;

/**
 * Turns a global test into a sentence that says no more than was tested, and warns where the test could not do its job.
 *
 * @param global the permutations that shuffled the whole layer; 0 if none did
 * @param remedy how to get permutations in place of an analytic test
 */
public record GlobalFinding(Sample sample, TestSettings testSettings, int global, String remedy) {
    private static final String UNTESTED = " The opposite direction was not tested.";

    /** For a method that has the option to run its global test however costly. */
    public static GlobalFinding withGlobalOption(Sample sample, TestSettings testSettings, int global) {
        String remedy = StudyOptions.plan(sample.request()).permutations() == 0
                ? "Leave out {--permutations 0}, and on a large layer give {--global-permutations}."
                : "Give {--global-permutations}.";
        return new GlobalFinding(sample, testSettings, global, remedy);
    }

    /** {@code index} is quoted beside the p-value, as in "Moran's I = 0.3". */
    public String of(FindingTemplates claims, String index, Evidence test) {
        if (Double.isNaN(test.p())) {
            return "Nothing was tested, because no arrangement of the values could change the result (" + index + ").";
        }
        headline(index, test);
        String numbers = " (" + index + ", " + testSettings.quote(test.p()) + ").";
        String doubt = test.approximation().map(normal -> doubt(normal, test)).orElse("");
        if (testSettings.rejects(test.p())) {
            String found =
                    switch (test.side()) {
                        case 1 -> claims.more();
                        case -1 -> claims.less();
                        default ->
                            claims.shows() + " no clear " + claims.either()
                                    + ": the tests reject in opposite directions";
                    };
            return found + numbers + doubt + sample.qualification();
        }
        if (!testSettings.rejects(test.smallest())) {
            return "There is no verdict: " + shortage() + " cannot reach p <= "
                    + Formatting.number(testSettings.alpha()) + numbers;
        }
        String nothing = claims.shows() + " no significant ";
        return switch (testSettings.alternative()) {
            case GREATER -> nothing + claims.positive() + numbers + UNTESTED;
            case LESS -> nothing + claims.negative() + numbers + UNTESTED;
            case TWO_SIDED, FOLDED, ABSOLUTE -> nothing + claims.either() + numbers;
        };
    }

    /** What a figure says under its title. {@link #of} sets it, and this replaces it. */
    public void headline(String index, Evidence test) {
        if (!Double.isNaN(test.p())) {
            sample.headline(index + ", " + testSettings.quote(test.p()));
        }
    }

    private String shortage() {
        int permutations = StudyOptions.plan(sample.request()).permutations();
        int fewest = global > 0 ? global : permutations;
        if (testSettings.isReachedBy(fewest)) {
            return "so few features, or so few patterns among their links,";
        }
        sample.warn(testSettings.tooFew(fewest, "the global test cannot be significant")
                + (fewest < permutations ? " " + remedy : ""));
        return Formatting.count(fewest, "permutation");
    }

    /** Warns if skew distorts the p-value, and returns what the finding must then add. */
    private String doubt(Evidence.Approximation normal, Evidence test) {
        if (!normal.isDistorted(testSettings.tail())) {
            return "";
        }
        boolean stands = testSettings.rejects(test.p()) && testSettings.rejects(normal.bound());
        sample.warn("The global statistic is too skewed for its analytic test, whose p-value can be far too small. "
                + (stands
                        ? "The finding stands, since a z of " + Formatting.number(normal.z(), 3)
                                + " is significant under any distribution. "
                        : "")
                + remedy);
        return stands ? "" : " Skew makes this p-value unreliable.";
    }
}
