package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Topic;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Evidence;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.text.Message;
import io.moraine.weights.support.RawMatrix;

/** States how a study's global and local tests are run, and checks their cost before they are. */
public final class TestConventions {
    public static final Convention FUTILE =
            Convention.of(Topic.TEST, "none is possible, as all pairs are linked equally");

    private static final int STEPS_PER_LINK = 4;

    /** What a method's tests cost beyond the usual. */
    public enum Kind {
        /** Local sums of values, which can be sorted once for all features. */
        LINEAR,
        /** Local sums that differ from feature to feature. */
        UNSORTED,
        /** Like {@link #LINEAR}, but the global test is always analytic. */
        RESIDUALS,
        /** Local tests of whole series. The method sees to its global test and to the cost. */
        SERIES
    }

    private final Study study;
    private final TestSettings testSettings;
    private final PermutationPlan plan;
    private final int global;
    private boolean dominated;

    public TestConventions(Study study, Kind kind) {
        this.study = study;
        RawMatrix weights = study.rawWeights();
        testSettings = TestSettings.of(study.request(), Alternative.TWO_SIDED);
        plan = StudyOptions.plan(study.request());
        global = kind == Kind.RESIDUALS || kind == Kind.SERIES ? 0 : plan.global(weights);
        study.request()
                .expectWork(STEPS_PER_LINK * weights.productCost() * global
                        + plan.localSteps(weights, kind != Kind.UNSORTED));
        study.presentation().convention(study.weights().isUniform() ? FUTILE : describe());
        if (plan.local(weights) == PermutationPlan.Local.HEAVIEST && kind != Kind.SERIES) {
            study.presentation()
                    .convention(
                            Topic.LOCAL_DRAWS,
                            "the {0} heaviest weights of each feature, and a normal term for any others",
                            PermutationPlan.HEAVIEST);
        }
        if (global < plan.permutations() && kind != Kind.SERIES) {
            study.presentation()
                    .convention(
                            global == 0
                                    ? Convention.of(Topic.GLOBAL_TEST, "analytic")
                                            .withAdvice("{--global-permutations} adds permutations")
                                    : Convention.of(Topic.GLOBAL_TEST, Message.count(global, "permutation"))
                                            .withAdvice("{--global-permutations} runs them all"));
        }
    }

    public static Message describe(Correction correction) {
        return switch (correction) {
            case NONE -> Message.of("uncorrected");
            case FDR -> Message.of("FDR-corrected");
            case BONFERRONI -> Message.of("Bonferroni-corrected");
        };
    }

    private Convention describe() {
        Correction correction = study.request().get(StudyOptions.CORRECTION);

        int tests = correction == Correction.BONFERRONI
                ? study.size() - study.weights().isolates().length
                : 1;
        Convention test =
                Convention.of(Topic.TEST, testSettings.describe(permutations()).append(", ", describe(correction)));
        return testSettings.sharedBy(tests).isReachedBy(permutations())
                ? test
                : test.withAdvice("too few permutations to mark any feature");
    }

    /** After the {@link #finding}: whether it had to be qualified. */
    public boolean isDoubtful(Evidence test) {
        return dominated
                || !study.sample().qualification().isEmpty()
                || test.approximation()
                        .filter(normal ->
                                normal.isDistorted(testSettings.tail()) && !testSettings.rejects(normal.bound()))
                        .isPresent();
    }

    public Study study() {
        return study;
    }

    public TestSettings testSettings() {
        return testSettings;
    }

    public int permutations() {
        return plan.permutations();
    }

    /** The permutations of the global test. */
    public int global() {
        return global;
    }

    /** The sentence on a global test of the study's variables. */
    public Message finding(FindingTemplates templates, Headline index, Evidence test) {
        dominated = study.hasDominantValue();
        return GlobalFinding.withGlobalOption(study.sample(), testSettings, global)
                .of(dominated ? templates.throughOneValue() : templates, index, test);
    }
}
