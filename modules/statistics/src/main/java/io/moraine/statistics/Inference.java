package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Workers;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to standardise and test. Immutable: each method checks its argument and returns a changed copy.
 *
 * <p>Local tests are always permuted, unless the permutations are 0. Global tests are permuted where that takes about a
 * second, and are analytic otherwise. The same seed gives the same result on any number of threads.
 */
public final class Inference {
    /** Never changed once it is in a final field. */
    private static final class Choices {
        PermutationPlan plan = new PermutationPlan(PermutationPlan.DEFAULT_PERMUTATIONS, false, false);
        long seed = 20130712;
        double alpha = 0.05;
        Correction correction = Correction.NONE;
        Shuffle shuffle = Shuffle.UNIT;
        Workers workers = Workers.all();

        @Nullable
        Alternative alternative;

        @Nullable
        Deviation deviation;
    }

    private final Choices choices;

    private Inference(Choices choices) {
        this.choices = choices;
    }

    /** 999 permutations and a level of 0.05, uncorrected. The alternative and the deviation are each paper's. */
    public static Inference defaults() {
        return new Inference(new Choices());
    }

    private Inference with(Consumer<Choices> change) {
        var copy = new Choices();
        copy.plan = choices.plan;
        copy.seed = choices.seed;
        copy.alpha = choices.alpha;
        copy.correction = choices.correction;
        copy.shuffle = choices.shuffle;
        copy.workers = choices.workers;
        copy.alternative = choices.alternative;
        copy.deviation = choices.deviation;
        change.accept(copy);
        return new Inference(copy);
    }

    /** The number of permutations, or 0 for analytic moments. */
    public Inference permutations(int count) {
        if (count < 0) {
            throw new InputException("The number of permutations must not be negative.");
        }
        return with(next -> next.plan = new PermutationPlan(count, true, next.plan.always()));
    }

    /** Whether global tests are permuted even where that is costly. */
    public Inference globalPermutations(boolean always) {
        return with(next -> next.plan = new PermutationPlan(next.plan.permutations(), next.plan.asked(), always));
    }

    public Inference seed(long seed) {
        return with(next -> next.seed = seed);
    }

    /** The default is two-sided, and absolute for panels. Correlograms are always two-sided. */
    public Inference alternative(Alternative alternative) {
        return with(next -> next.alternative = Objects.requireNonNull(alternative, "alternative"));
    }

    /** The significance level of {@link LocalTest#isSignificant}, envelopes and bounds. */
    public Inference alpha(double alpha) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new InputException("The significance level must lie between 0 and 1.");
        }
        return with(next -> next.alpha = alpha);
    }

    public Inference correction(Correction correction) {
        return with(next -> next.correction = Objects.requireNonNull(correction, "correction"));
    }

    public Inference deviation(Deviation deviation) {
        return with(next -> next.deviation = Objects.requireNonNull(deviation, "deviation"));
    }

    /** For the paper's test of a panel. */
    public Inference shuffle(Shuffle shuffle) {
        return with(next -> next.shuffle = Objects.requireNonNull(shuffle, "shuffle"));
    }

    public Inference threads(int count) {
        return with(next -> next.workers = next.workers.withThreads(count));
    }

    public Inference progress(Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return with(next -> next.workers = next.workers.withProgress(progress));
    }

    PermutationPlan plan() {
        return choices.plan;
    }

    PermutationSettings settings(int count) {
        return new PermutationSettings(count, choices.seed);
    }

    Alternative alternativeOr(Alternative methodDefault) {
        return Objects.requireNonNullElse(choices.alternative, methodDefault);
    }

    Alternative alternative() {
        return alternativeOr(Alternative.TWO_SIDED);
    }

    /** The sum of the squared standard scores of n values. */
    int divisor(int n, Deviation methodDefault) {
        return Objects.requireNonNullElse(choices.deviation, methodDefault).divisor(n);
    }

    double alpha() {
        return choices.alpha;
    }

    Correction correction() {
        return choices.correction;
    }

    Shuffle shuffle() {
        return choices.shuffle;
    }

    Workers workers() {
        return choices.workers;
    }

    @Override
    public String toString() {
        return "Inference[permutations=" + choices.plan.permutations() + ", globalPermutations=" + choices.plan.always()
                + ", seed=" + choices.seed + ", alternative=" + Objects.toString(choices.alternative, "default")
                + ", alpha=" + choices.alpha + ", correction=" + choices.correction + ", deviation="
                + Objects.toString(choices.deviation, "default") + ", shuffle=" + choices.shuffle + ", threads="
                + choices.workers.threads() + "]";
    }
}
