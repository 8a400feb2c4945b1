package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.layer.support.Column;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.LocalAssociation;
import io.moraine.statistics.LocalTest;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which features a local test marks, labels them by the tail that rejected, and says what was found. */
public final class LocalClusters {
    /**
     * The labels of a kind of local test.
     *
     * @param more those for more association than expected, and {@code less} those for less
     */
    public record Labels(String title, List<Category> more, List<Category> less) {
        public static final Labels QUADRANTS = new Labels(
                "Clusters",
                List.of(Category.HIGH_HIGH, Category.LOW_LOW),
                List.of(Category.LOW_HIGH, Category.HIGH_LOW));

        public Labels titled(String other) {
            return new Labels(other, more, less);
        }

        List<Category> tested(Alternative alternative) {
            return switch (alternative) {
                case GREATER -> more;
                case LESS -> less;
                case TWO_SIDED, FOLDED, ABSOLUTE ->
                    Stream.concat(more.stream(), less.stream()).toList();
            };
        }
    }

    /**
     * How a local test is run.
     *
     * @param permutations 0 if it makes no draws
     * @param method in words, with its tails
     * @param reachable if the test is discrete, the features that it could mark at all
     */
    public record Marking(
            Study study, TestSettings testSettings, int permutations, String method, OptionalLong reachable) {
        /** A test that needs no draws. This states it among the conventions. */
        public static Marking ofUpperTail(Study study, String name, OptionalLong reachable) {
            double alpha = study.request().get(StudyOptions.ALPHA);
            String method = name + ", upper tail";
            study.presentation()
                    .convention(
                            "Test",
                            method + ", p <= " + Formatting.number(alpha) + ", "
                                    + TestConventions.describe(study.request().get(StudyOptions.CORRECTION)));
            return new Marking(study, new TestSettings(alpha, Alternative.GREATER, 0), 0, method, reachable);
        }
    }

    private final Study study;
    private final TestSettings testSettings;
    private final Correction correction;
    private final int permutations;
    private final Labels labels;
    private final int tests;
    private final List<Category> classes;
    private final LocalView.Tested view;
    private final boolean starved;
    private final OptionalLong reachable;

    /** Adds the attribute {@code name}. {@code p} is the attribute that holds the test's p-values. */
    public LocalClusters(
            TestConventions testing,
            LocalTest test,
            Column p,
            String name,
            Labels labels,
            IntFunction<Category> label) {
        this(
                new Marking(
                        testing.study(),
                        testing.testSettings(),
                        testing.permutations(),
                        testing.testSettings().describeDraws(testing.permutations()),
                        OptionalLong.empty()),
                test,
                p,
                name,
                labels,
                label);
    }

    public LocalClusters(
            Marking marking, LocalTest test, Column p, String name, Labels labels, IntFunction<Category> label) {
        this.labels = labels;
        study = marking.study();
        testSettings = marking.testSettings();
        permutations = marking.permutations();
        reachable = marking.reachable();
        correction = study.request().get(StudyOptions.CORRECTION);
        tests = test.tests();
        classes = labels.tested(testSettings.alternative());
        view = new LocalView.Tested(
                p,
                marking.method(),
                study.attributes().clusters(name, classes, test, label),
                labels.title(),
                testSettings.alternative().smallestP(permutations),
                cutoff(test),
                correction != Correction.NONE);
        starved = isStarved(correction == Correction.BONFERRONI ? strictest() : testSettings, test.p());
        if (test.isDistortedBySkew()) {
            study.sample()
                    .warn(
                            "The local statistics are too skewed for analytic tests: their p-values can be far too small, and clusters false. Leave out {--permutations 0}.");
        }
    }

    /**
     * The label of a local Moran or cross-correlation test: the feature's own value, then the tail of its neighbours.
     */
    public static IntFunction<Category> byTail(LocalAssociation local) {
        double[] scores = local.scores();
        return i -> Category.quadrant(scores[i], local.test().isUpperTail(i) ? 1 : -1);
    }

    private double cutoff(LocalTest test) {
        if (correction != Correction.FDR) {
            return strictest().alpha();
        }
        double[] p = test.p();
        return IntStream.range(0, p.length)
                .filter(test::isSignificant)
                .mapToDouble(i -> p[i])
                .max()
                .orElse(0);
    }

    /** What a feature must meet to be marked when no other is. */
    private TestSettings strictest() {
        return correction == Correction.NONE ? testSettings : testSettings.sharedBy(tests);
    }

    /** Whether too few permutations, rather than the data, may be why no feature is marked. Warns if so. */
    private boolean isStarved(TestSettings each, double[] p) {
        if (!each.isReachedBy(permutations)) {
            study.sample().warn(strictest().tooFew(permutations, "no feature can be significant"));
            return true;
        }
        double smallest = testSettings.alternative().smallestP(permutations);
        if (strictest().isReachedBy(permutations)
                || marked() > 0
                || Arrays.stream(p).noneMatch(one -> one <= smallest)) {
            return false;
        }
        long fewest = (long) Math.ceil(smallest / strictest().alpha() - 1e-9);
        study.sample()
                .warn(strictest()
                        .tooFew(permutations, "FDR marks either no feature or at least " + Formatting.count(fewest)));
        return true;
    }

    public int marked() {
        return classes.stream().mapToInt(view.clusters()::count).sum();
    }

    public LocalView.Tested view() {
        return view;
    }

    /** Has the finding end with the likes of "Local clusters: 3 H-H, 1 L-L.", unless the weights test nothing. */
    public void tell(String heading) {
        if (study.weights().isUniform()) {
            return;
        }
        List<String> untested = labels.tested(Alternative.TWO_SIDED).stream()
                .filter(category -> !classes.contains(category))
                .map(Category::label)
                .toList();
        study.presentation()
                .remark(heading + ": " + tally()
                        + (untested.isEmpty() ? "" : "; no test for " + String.join(" or ", untested)) + ".");
    }

    /** Such as "3 H-H, 1 L-L". */
    public String tally() {
        if (marked() == 0) {
            return starved ? "none that " + Formatting.count(permutations, "permutation") + " can show" : "none";
        }
        List<String> found = classes.stream()
                .filter(category -> view.clusters().count(category) > 0)
                .map(category -> Formatting.count(view.clusters().count(category))
                        + (category.label().matches("[HL]-[HL]|[A-Z]+")
                                ? " " + category.label()
                                : " of '" + category.title() + "'"))
                .toList();
        String counts = Formatting.list(found);
        return correction == Correction.NONE
                ? counts + " (uncorrected; chance alone would mark " + (reachable.isPresent() ? "at most" : "about")
                        + " " + Formatting.number(testSettings.level() * (double) reachable.orElse(tests), 2) + ")"
                : counts;
    }
}
