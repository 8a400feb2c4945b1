package io.moraine.analysis.internal.study;

import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.LocalAssociation;
import io.moraine.statistics.LocalTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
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
    public record Labels(Message title, List<Category> more, List<Category> less) {
        public static final Labels QUADRANTS = new Labels(
                Message.of("Clusters"),
                List.of(Category.HIGH_HIGH, Category.LOW_LOW),
                List.of(Category.LOW_HIGH, Category.HIGH_LOW));

        public Labels titled(Message other) {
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
     * @param reachable if the test is discrete, the features that it could mark at all
     */
    public record Marking(OutcomeBuilder outcome, TestSettings testSettings, int permutations, OptionalLong reachable) {

        /** A test that needs no draws. This states it among the conventions. */
        public static Marking ofUpperTail(OutcomeBuilder outcome, String name, OptionalLong reachable) {
            Request request = outcome.study().request();
            TestSettings settings = TestSettings.fixed(request, Alternative.GREATER);
            Message test = Message.of(name).clause("upper tail").append(", ", TestSettings.atMost(settings.alpha()));
            Message correction = TestSettings.describe(request.get(StudyOptions.CORRECTION));
            outcome.presentation().convention(Topic.TEST, test.append(", ", correction));
            return new Marking(outcome, settings, 0, reachable);
        }
    }

    private final OutcomeBuilder outcome;
    private final TestSettings testSettings;
    private final Correction correction;
    private final int permutations;
    private final Labels labels;
    private final int tests;
    private final List<Category> classes;
    private final LocalView.Tested view;
    private final boolean tooFewPermutations;
    private final OptionalLong reachable;

    /** Adds the clusters of the test by permutation that the options describe. */
    public static LocalClusters of(
            OutcomeBuilder outcome, LocalTest test, Column p, String name, Labels labels, IntFunction<Category> label) {
        TestSettings settings = TestSettings.of(outcome.study().request(), Alternative.TWO_SIDED);
        var marking = new Marking(outcome, settings, outcome.study().plan().permutations(), OptionalLong.empty());
        return new LocalClusters(marking, test, p, name, labels, label);
    }

    /** Adds the attribute {@code name}. {@code p} is the attribute that holds the test's p-values. */
    public LocalClusters(
            Marking marking, LocalTest test, Column p, String name, Labels labels, IntFunction<Category> label) {
        this.labels = labels;
        outcome = marking.outcome();
        testSettings = marking.testSettings();
        permutations = marking.permutations();
        reachable = marking.reachable();
        correction = outcome.study().request().get(StudyOptions.CORRECTION);
        tests = test.tests();
        classes = labels.tested(testSettings.alternative());
        Categories clusters = outcome.attributes().clusters(name, classes, test, label);
        double smallest = testSettings.alternative().smallestP(permutations);
        view = new LocalView.Tested(
                p, true, clusters, labels.title(), smallest, cutoff(test), correction != Correction.NONE);
        tooFewPermutations =
                lacksPermutations(correction == Correction.BONFERRONI ? strictest() : testSettings, test.p());
        if (test.isDistortedBySkew()) {
            outcome.warn(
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
        IntStream significant = IntStream.range(0, p.length).filter(test::isSignificant);
        return significant.mapToDouble(i -> p[i]).max().orElse(0);
    }

    /** The settings under which a feature is significant even if no other is. */
    private TestSettings strictest() {
        return correction == Correction.NONE ? testSettings : testSettings.sharedBy(tests);
    }

    /** Whether too few permutations, rather than the data, may be why no feature is marked. Warns if so. */
    private boolean lacksPermutations(TestSettings each, double[] p) {
        if (!each.isReachedBy(permutations)) {
            outcome.context().warn(strictest().tooFew(permutations, "no feature can be significant"));
            return true;
        }
        double smallest = testSettings.alternative().smallestP(permutations);
        if (strictest().isReachedBy(permutations)
                || marked() > 0
                || Arrays.stream(p).noneMatch(one -> one <= smallest)) {
            return false;
        }
        String fewest = Formatting.count((long) Math.ceil(smallest / strictest().alpha() - 1e-9));
        outcome.context().warn(strictest().tooFew(permutations, "FDR marks either no feature or at least {0}", fewest));
        return true;
    }

    private int marked() {
        return classes.stream().mapToInt(view.clusters()::count).sum();
    }

    public LocalView.Tested view() {
        return view;
    }

    /** Ends the finding with a count such as "Local clusters: 3 H-H, 1 L-L.", unless the weights test nothing. */
    public void addRemark(Message heading) {
        if (outcome.study().weights().isUniform()) {
            return;
        }
        List<String> untested = labels.tested(Alternative.TWO_SIDED).stream()
                .filter(category -> !classes.contains(category))
                .map(Category::label)
                .toList();
        String template = untested.isEmpty() ? "{0}: {1}." : "{0}: {1}; no test for {2}.";
        outcome.presentation().remark(template, heading, tally(), String.join(" or ", untested));
    }

    /** Such as "3 H-H, 1 L-L". */
    public Message tally() {
        if (marked() == 0) {
            return tooFewPermutations
                    ? Message.of("none that {0} can show", Message.count(permutations, "permutation"))
                    : Message.of("none");
        }
        List<Message> each = new ArrayList<>();
        for (Category category : classes) {
            int count = view.clusters().count(category);
            if (count > 0) {
                String form = category.role() == Category.Role.NOMINAL ? "{0} of '{2}'" : "{0} {1}";
                each.add(Message.of(form, Formatting.count(count), category.label(), category.title()));
            }
        }
        Message counts = Message.list(each);
        String template =
                "{0} (uncorrected; chance alone would mark " + (reachable.isPresent() ? "at most {1})" : "about {1})");
        double byChance = testSettings.level() * (double) reachable.orElse(tests);
        return correction == Correction.NONE ? Message.of(template, counts, Formatting.number(byChance, 2)) : counts;
    }
}
