package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.support.Limits;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.support.PermutationPlan;
import java.util.List;
import java.util.Optional;

/** The options about variables, tests and attributes that several methods take. */
public final class StudyOptions {
    public static final Option<String> FIELD = Option.field("field", "The numeric field to analyse.");
    public static final Option<String> X = Option.field("x", "The first numeric field.");
    public static final Option<String> Y = Option.field("y", "The second numeric field.");
    public static final Option<Boolean> SAMPLE =
            Option.flag("sample", "Standardise by the sample deviation. Each method defaults to that of its paper.");
    public static final Option<Boolean> POPULATION =
            Option.flag("population", "Standardise by the population deviation.");

    public static final Option<Double> LAG = Option.number(
                    "lag", lag -> lag >= 0, "it must not be negative", "Link periods at most this far apart in time.")
            .byDefault("1");

    public static final Option<Long> PERMUTATIONS = Option.whole(
                    "permutations",
                    0,
                    Limits.DEFAULT.permutations(),
                    "Permutations for the tests; 0 uses analytic moments. Default: 999.")
            .in(Option.Group.TESTS);
    public static final Option<Boolean> GLOBAL_TEST = ofPermutations(
            Option.flag("global-permutations", "Run the global permutation test even where it is costly."));
    public static final Option<Long> SEED =
            ofPermutations(Option.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, "The seed of the random draws.")
                    .byDefault("20130712"));
    public static final Option<Alternative> ALTERNATIVE = Option.choice(
                    "alternative",
                    Alternative.values(),
                    "The alternative hypothesis. Default: two-sided, and absolute for panels.")
            .in(Option.Group.TESTS);
    public static final Option<Double> ALPHA = Option.number(
                    "alpha", p -> p > 0 && p < 1, "it must lie between 0 and 1", "The significance level.")
            .byDefault("0.05")
            .in(Option.Group.TESTS);
    public static final Option<Correction> CORRECTION = Option.choice(
                    "correction", Correction.values(), "How clusters allow for testing every feature.")
            .byDefault("none")
            .in(Option.Group.TESTS);
    public static final Option<String> PREFIX = Option.text(
                    "prefix", "TEXT", "Text to put before the name of each new attribute.")
            .in(Option.Group.OUTPUT);

    public static final List<Option<?>> DEVIATION = List.of(SAMPLE, POPULATION);
    public static final List<Option<?>> TESTS = List.of(PERMUTATIONS, SEED, ALTERNATIVE, ALPHA);

    /** For a method that labels clusters. */
    public static final List<Option<?>> CLUSTERS = List.of(PERMUTATIONS, SEED, ALTERNATIVE, ALPHA, CORRECTION, PREFIX);

    /** For a method that also has a global test by permutation. */
    public static final List<Option<?>> ALL_TESTS =
            List.of(PERMUTATIONS, SEED, ALTERNATIVE, ALPHA, CORRECTION, PREFIX, GLOBAL_TEST);

    private StudyOptions() {}

    /** An option that acts only on permutations. */
    public static <T> Option<T> ofPermutations(Option<T> option) {
        return option.in(Option.Group.TESTS)
                .ignoredIf(request -> request.find(PERMUTATIONS).equals(Optional.of(0L)), "with {--permutations 0}");
    }

    static Optional<Deviation> deviation(Request request) {
        if (request.get(SAMPLE) && request.get(POPULATION)) {
            throw new InputException("Choose either {--sample} or {--population}.");
        }
        if (request.get(SAMPLE)) {
            return Optional.of(Deviation.SAMPLE);
        }
        return request.get(POPULATION) ? Optional.of(Deviation.POPULATION) : Optional.empty();
    }

    /** A host's limit below the default counts as asking for that many permutations. */
    static PermutationPlan plan(Request request, Limits limits) {
        long most = limits.permutations();
        Optional<Long> asked = request.find(PERMUTATIONS)
                .or(() -> most < PermutationPlan.DEFAULT_PERMUTATIONS ? Optional.of(most) : Optional.empty());
        int permutations = asked.map(Long::intValue).orElse(PermutationPlan.DEFAULT_PERMUTATIONS);
        return new PermutationPlan(permutations, asked.isPresent(), request.get(GLOBAL_TEST));
    }

    /** The test settings for the statistics module. The deviation and the workers are added later. */
    static Inference inference(Request request, PermutationPlan plan) {
        Inference inference = Inference.defaults()
                .globalPermutations(plan.always())
                .seed(request.get(SEED))
                .alpha(request.get(ALPHA))
                .correction(request.get(CORRECTION));
        inference = plan.asked() ? inference.permutations(plan.permutations()) : inference;
        return request.find(ALTERNATIVE).map(inference::alternative).orElse(inference);
    }
}
