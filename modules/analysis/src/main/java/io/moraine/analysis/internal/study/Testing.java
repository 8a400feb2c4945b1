package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.view.Categories;
import io.moraine.analysis.internal.view.Category;
import io.moraine.internal.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.LocalTest;
import io.moraine.statistics.internal.PValues;
import io.moraine.weights.internal.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Decides how a study is tested, which features are significant, and how to say so. */
public final class Testing {
    public static final int DEFAULT_PERMUTATIONS = 999;
    /** Permutations times the cost of a product with W, up to which a test runs unasked: about a second. */
    private static final double CHEAP = 3e8;

    private static final int STEPS_PER_LINK = 4;

    private final Study study;
    private final Inference inference;
    private final double alpha;
    private final Correction correction;

    /** For a study with global and local tests. {@code sortable} is false for Geary, whose sums cannot be sorted. */
    public Testing(Study study, boolean sortable) {
        this.study = study;
        Request request = study.request();
        Weights weights = study.matrix().raw();
        int permutations = permutations(request);
        boolean asked = request.find(Settings.PERMUTATIONS).isPresent();
        boolean fast = LocalTest.isFast(weights);
        double cost = permutations * weights.productCost();
        boolean local = fast || asked || cost <= CHEAP;
        boolean global = cost <= CHEAP || (local && !fast) || request.get(Settings.GLOBAL_TEST);
        int widest = IntStream.range(0, study.size())
                .map(weights::neighbourCount)
                .max()
                .orElseThrow();
        request.limits()
                .expectWork((global ? STEPS_PER_LINK * cost : 0)
                        + (fast ? permutations * (100.0 * widest + (sortable ? 0 : study.size())) : 0));
        if (!local) {
            study.sample()
                    .warn(
                            "Permutations are costly with these weights, so the local tests use analytic moments. Give --permutations to run them.");
        }
        inference = new Inference(
                local ? permutations : 0,
                global ? permutations : 0,
                request.get(Settings.SEED),
                request.find(Settings.ALTERNATIVE).orElse(Alternative.TWO_SIDED));
        alpha = request.get(Settings.ALPHA);
        correction = request.get(Settings.CORRECTION);
        String corrected =
                switch (correction) {
                    case NONE -> "uncorrected";
                    case FDR -> "FDR-corrected";
                    case BONFERRONI -> "Bonferroni-corrected";
                };
        study.story()
                .convention(
                        "Test",
                        describe(inference.local(), inference) + ", p <= " + Words.number(alpha) + ", " + corrected);
        if (!global) {
            study.story().convention("Global test", "analytic only; --global-permutations adds permutations");
        }
        warnIfTooFew();
    }

    /** The number of permutations asked for, or the default. */
    public static int permutations(Request request) {
        return request.find(Settings.PERMUTATIONS).map(Long::intValue).orElse((int)
                Math.min(DEFAULT_PERMUTATIONS, request.limits().permutations()));
    }

    public static String describe(int permutations, Inference inference) {
        return (permutations == 0
                        ? "analytic moments"
                        : Words.count(permutations, "permutation") + " (seed " + inference.seed() + ")")
                + ", " + Words.option(inference.alternative());
    }

    private void warnIfTooFew() {
        double needed = alpha
                / (correction == Correction.NONE
                        ? 1
                        : study.size() - study.matrix().isolates());
        double smallest = PValues.smallest(inference.local(), inference.alternative());
        if (inference.local() > 0 && smallest > needed * (1 + 1e-12)) {
            long enough =
                    (long) Math.ceil((inference.alternative() == Alternative.TWO_SIDED ? 2 : 1) / needed - 1e-6) - 1;
            String effect = correction == Correction.FDR
                    ? "FDR can reject only if at least " + Words.count((long) Math.ceil(smallest / needed - 1e-9))
                            + " features reach that"
                    : "no feature can be significant";
            study.sample()
                    .warn("With " + Words.count(inference.local(), "permutation") + " the smallest p-value is "
                            + Words.number(smallest) + ", so " + effect + ". Use --permutations " + enough
                            + " or more.");
        }
    }

    public Inference inference() {
        return inference;
    }

    /** Which features are significant under the chosen correction. */
    public IntPredicate significant(double[] p) {
        double[] compared = correction == Correction.FDR ? PValues.falseDiscoveryRates(p) : p;
        double level = alpha * (1 + 1e-12) / (correction == Correction.BONFERRONI ? PValues.tests(p) : 1);
        return i -> compared[i] <= level;
    }

    /** One of three sentences, by the test's outcome and direction, with the index and its p-value in brackets. */
    public static String verdict(
            Request request,
            String index,
            double score,
            double p,
            double pPermutation,
            String positive,
            String negative,
            String neither) {
        double used = Double.isNaN(pPermutation) ? p : pPermutation;
        String sentence = used <= request.get(Settings.ALPHA) && !Double.isNaN(score)
                ? (score > 0 ? positive : negative)
                : neither;
        return sentence + " (" + index
                + (Double.isNaN(used) ? "" : used < 1e-15 ? ", p < 1e-15" : ", p = " + Words.number(used, 2)) + ").";
    }

    /** "3 H-H and 1 L-L", or "none". */
    public static String tally(Categories clusters) {
        List<String> parts = Arrays.stream(Category.values())
                .limit(Category.NOT_SIGNIFICANT.ordinal())
                .filter(c -> clusters.count(c) > 0)
                .map(c -> Words.count(clusters.count(c)) + " " + c.label())
                .toList();
        return parts.isEmpty() ? "none" : String.join(", ", parts);
    }
}
