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
 * The options by which statistics are standardised and tested. An instance is immutable: each method returns a changed
 * copy.
 *
 * <pre>{@code
 * Inference inference = Inference.defaults().permutations(9999).alpha(0.01).correction(Correction.FDR);
 * }</pre>
 *
 * <p>Local tests are permuted unless the number of permutations is 0; those of {@link Losh} and {@link LocalJoins}
 * never are. Global tests are permuted where that takes about a second or less, and are analytic otherwise. The same
 * seed gives the same result on any number of threads.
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

    /**
     * {@return the default options} They are 999 permutations, a fixed seed, a significance level of 0.05 without
     * correction, {@link Shuffle#UNIT} and all processors. The {@linkplain #alternative(Alternative) alternative} and
     * the {@linkplain #deviation(Deviation) deviation} depend on the statistic.
     */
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

    /**
     * Sets the number of permutations. The default is 999.
     *
     * <p>Setting it, even to 999, also lifts the cost limits on correlograms, on the shuffle of one variable of a panel
     * and on the spatial Markov test. Under unequal weights, it gives most global tests of one period up to 999
     * permutations where they would be left out as too costly.
     *
     * @param count the number of permutations, or 0 for analytic tests alone
     * @return a copy with that number
     * @throws InputException if the count is negative
     */
    public Inference permutations(int count) {
        if (count < 0) {
            throw new InputException("The number of permutations must not be negative.");
        }
        return with(next -> next.plan = new PermutationPlan(count, true, next.plan.always()));
    }

    /**
     * Sets whether global tests get all the permutations even where that is costly. By default they do not.
     *
     * @param always true to permute whatever the cost
     * @return a copy with that choice
     */
    public Inference globalPermutations(boolean always) {
        return with(next -> next.plan = new PermutationPlan(next.plan.permutations(), next.plan.asked(), always));
    }

    /**
     * Sets the seed of all random draws. The default is 20130712, so results repeat from run to run.
     *
     * @param seed any number
     * @return a copy with that seed
     */
    public Inference seed(long seed) {
        return with(next -> next.seed = seed);
    }

    /**
     * Sets the alternative hypothesis. The default is {@link Alternative#TWO_SIDED}, except that the global tests of
     * {@link PanelCorrelation} and {@link PowerStudy} use {@link Alternative#ABSOLUTE}.
     *
     * <p>{@link Correlogram}, {@link EmergingHotSpots}, {@link Losh}, {@link LocalJoins}, {@link SpatialMarkov} and
     * {@link LagrangeTests} have fixed alternatives, and ignore this one.
     *
     * @param alternative the departures that count as evidence
     * @return a copy with that alternative
     */
    public Inference alternative(Alternative alternative) {
        return with(next -> next.alternative = Objects.requireNonNull(alternative, "alternative"));
    }

    /**
     * Sets the significance level of local tests, trends, envelopes, Durbin–Watson bounds and power studies. The
     * default is 0.05.
     *
     * @param alpha the level, above 0 and below 1
     * @return a copy with that level
     * @throws InputException if the level is outside that range
     */
    public Inference alpha(double alpha) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new InputException("The significance level must lie between 0 and 1.");
        }
        return with(next -> next.alpha = alpha);
    }

    /**
     * Sets the correction of local tests for multiple testing. The default is {@link Correction#NONE}.
     *
     * @param correction the correction that {@link LocalTest#isSignificant} applies
     * @return a copy with that correction
     */
    public Inference correction(Correction correction) {
        return with(next -> next.correction = Objects.requireNonNull(correction, "correction"));
    }

    /**
     * Sets the standard deviation by which values are standardised. It scales the indices, and changes no p-value.
     *
     * <p>The default is the population's for {@link Moran}, {@link CrossCorrelation} and {@link Correlogram}, and the
     * sample's for {@link Geary}, {@link JointGeary}, {@link ResidualCorrelation}, {@link PanelCorrelation} and
     * {@link PowerStudy}. The other statistics ignore it.
     *
     * @param deviation the population or the sample form
     * @return a copy with that deviation
     */
    public Inference deviation(Deviation deviation) {
        return with(next -> next.deviation = Objects.requireNonNull(deviation, "deviation"));
    }

    /**
     * Sets how a panel is shuffled for {@link PanelSummary.Fit#pPermutation()}. The default is {@link Shuffle#UNIT}. No
     * other test depends on it.
     *
     * @param shuffle whether whole series move, or each period by itself
     * @return a copy with that shuffle
     */
    public Inference shuffle(Shuffle shuffle) {
        return with(next -> next.shuffle = Objects.requireNonNull(shuffle, "shuffle"));
    }

    /**
     * Sets the most threads that a computation uses. The default is the number of processors.
     *
     * @param count the number of threads
     * @return a copy with that number
     * @throws InputException if the count is less than 1
     */
    public Inference threads(int count) {
        return with(next -> next.workers = next.workers.withThreads(count));
    }

    /**
     * Sets a listener that is told of progress and can cancel the work, which then throws
     * {@link java.util.concurrent.CancellationException}. It also serves the tests that run later, when they are first
     * read. By default there is none.
     *
     * @param progress the listener
     * @return a copy with that listener
     */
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
