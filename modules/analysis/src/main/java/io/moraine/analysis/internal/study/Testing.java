package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.internal.Evidence;
import io.moraine.statistics.internal.HeaviestPermutation;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.LocalTest;
import io.moraine.weights.internal.Weights;
import java.util.stream.IntStream;

/** Decides how many permutations the global and local tests of a study get, and states it. */
public record Testing(Study study, Criterion criterion, Inference inference) {
    public static final int DEFAULT_PERMUTATIONS = 999;

    public static final String FUTILE = "none is possible, as all pairs are linked equally";

    private static final int STEPS_PER_LINK = 4;

    /** What a method's tests cost beyond the usual. */
    public enum Kind {
        /** Local sums of values, which can be sorted once for all features. */
        LINEAR,
        /** Local sums that differ from feature to feature. */
        GEARY,
        /** Like {@link #LINEAR}, but the global test is always analytic. */
        RESIDUALS
    }

    public static Testing of(Study study, Kind kind) {
        Request request = study.request();
        Weights weights = study.matrix().raw();
        int permutations = permutations(request);
        LocalTest.Method method = LocalTest.Method.of(weights, permutations);
        int global = kind == Kind.RESIDUALS ? 0 : global(request, weights.productCost());
        if (global == 0 && kind != Kind.RESIDUALS && method == LocalTest.Method.HEAVIEST && isAsked(request)) {
            global = Math.min(permutations, DEFAULT_PERMUTATIONS);
        }
        request.limits()
                .expectWork(STEPS_PER_LINK * weights.productCost() * global
                        + permutations * stepsOfALocalDraw(weights, method, kind));
        Criterion criterion = Criterion.of(request, Alternative.TWO_SIDED);
        var inference = new Inference(permutations, global, request.get(Settings.SEED), criterion.alternative());
        var testing = new Testing(study, criterion, inference);
        testing.state(method);
        return testing;
    }

    /** The number of permutations asked for, or the default. */
    public static int permutations(Request request) {
        return request.find(Settings.PERMUTATIONS).map(Long::intValue).orElse((int)
                Math.min(DEFAULT_PERMUTATIONS, request.limits().permutations()));
    }

    public static boolean isAsked(Request request) {
        return request.find(Settings.PERMUTATIONS).isPresent();
    }

    /** The permutations of a global test whose draws have this cost: all or none. */
    public static int global(Request request, double cost) {
        int permutations = permutations(request);
        return Inference.isCheap(permutations, cost) || request.get(Settings.GLOBAL_TEST) ? permutations : 0;
    }

    private static double stepsOfALocalDraw(Weights weights, LocalTest.Method method, Kind kind) {
        int n = weights.size();
        return switch (method) {
            case TABLE ->
                100.0 * IntStream.range(0, n).map(weights::neighbourCount).max().orElseThrow()
                        + (kind == Kind.GEARY ? n : 0);
            case VECTOR -> weights.productCost();
            case HEAVIEST -> n * (HeaviestPermutation.HEAVIEST / 4.0);
        };
    }

    private void state(LocalTest.Method method) {
        int permutations = inference.permutations();
        Correction correction = study.request().get(Settings.CORRECTION);
        String corrected =
                switch (correction) {
                    case NONE -> "uncorrected";
                    case FDR -> "FDR-corrected";
                    case BONFERRONI -> "Bonferroni-corrected";
                };
        int tests = correction == Correction.BONFERRONI
                ? study.size() - study.matrix().isolates()
                : 1;
        String futile =
                criterion.sharedBy(tests).isReachedBy(permutations) ? "" : "; too few permutations to mark any feature";
        study.story()
                .convention(
                        "Test",
                        study.matrix().isUniform()
                                ? FUTILE
                                : criterion.describe(permutations, inference.seed()) + ", " + corrected + futile);
        if (method == LocalTest.Method.HEAVIEST) {
            study.story()
                    .convention(
                            "Local draws",
                            "the " + HeaviestPermutation.HEAVIEST
                                    + " heaviest weights of each feature, and a normal term for any others");
        }
        if (inference.global() < permutations) {
            study.story()
                    .convention(
                            "Global test",
                            inference.global() == 0
                                    ? "analytic; --global-permutations adds permutations"
                                    : Words.count(inference.global(), "permutation")
                                            + "; --global-permutations runs them all");
        }
    }

    /** How to get a global permutation test, for a method that has the option. */
    public static String remedy(Inference inference) {
        return inference.permutations() == 0
                ? "Leave out --permutations 0, and on a large layer give --global-permutations."
                : "Give --global-permutations.";
    }

    /** The sentence on a global test of the study's variables. */
    public String verdict(Claims claims, String index, Evidence test) {
        return new Verdict(study.sample(), criterion, inference, remedy(inference))
                .of(study.hasDominantValue() ? claims.throughOneValue() : claims, index, test);
    }
}
