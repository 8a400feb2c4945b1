package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Inference;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Lazy;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The prepared data of an analysis, as {@link StudyBuilder} makes them. Arrays that it hands out have one element for
 * each feature that takes part.
 *
 * @param settled null for a method without weights
 * @param conventions those that preparing has settled
 * @param qualification a sentence to follow any significant finding; may be empty
 * @param testSettings those of the global test
 * @param globalPermutations those that shuffle the whole layer; 0 if the global test is analytic
 */
public record Study(
        Sample sample,
        List<Variable> variables,
        @Nullable StudyWeights settled,
        List<Convention> conventions,
        Message qualification,
        PermutationPlan plan,
        Inference inference,
        TestSettings testSettings,
        int globalPermutations) {
    /** The variances under randomisation divide by n − 3. */
    public static final int FEWEST = 4;

    /** A variable's value in every row of the layer. */
    public record Variable(TimeSlice slice, double[] values) {
        public static Variable of(TimeSlice slice) {
            return new Variable(slice, slice.values().get());
        }

        public static List<Variable> of(List<TimeSlice> slices) {
            return slices.stream().map(slice -> of(slice)).toList();
        }

        public Message name() {
            return slice.name();
        }
    }

    /** For a method that plans its own global test. */
    public Study withGlobalTest(TestSettings settings, int permutations) {
        return new Study(
                sample, variables, settled, conventions, qualification, plan, inference, settings, permutations);
    }

    public Request request() {
        return sample.request();
    }

    public int size() {
        return sample.rows().length;
    }

    public SpatialWeights weights() {
        return Objects.requireNonNull(settled).weights();
    }

    /** The unscaled weights, for estimating costs. */
    public RawMatrix rawWeights() {
        return WeightsInternals.matrix(weights()).raw();
    }

    public Outcome.Links links() {
        return settled == null ? Outcome.Links.NONE : settled.links();
    }

    public Message name(int variable) {
        return variables.get(variable).name();
    }

    public TimeSlice slice(int variable) {
        return variables.get(variable).slice();
    }

    public double[] values(int variable) {
        return sample.analysed(variables.get(variable).values());
    }

    /** The values of the variables from one place up to another. */
    public double[][] values(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::values).toArray(double[][]::new);
    }

    /** How the statistics are to test, on some threads. */
    public Inference inference(Workers workers) {
        return inference.threads(workers.threads()).progress(workers.progress());
    }

    /** The id of each feature: the value of the id field, or else its row number from 1. */
    public List<String> ids() {
        Layer layer = sample.layer();
        Optional<List<String>> keys =
                request().find(CommonOptions.ID).map(field -> Keys.ofFeatures(layer, Fields.require(layer, field)));
        List<String> ids = Arrays.stream(sample.rows())
                .mapToObj(row -> keys.map(all -> all.get(row)).orElse(Integer.toString(row + 1)))
                .toList();
        if (ids.stream().anyMatch(String::isBlank)) {
            throw new InputException("Field " + request().get(CommonOptions.ID)
                    + " is empty for some features, so it cannot identify them.");
        }
        return ids;
    }

    private SpatialWeights identified() {
        Optional<String> field = request().find(CommonOptions.ID).map(id -> Fields.require(sample.layer(), id)
                .name());
        return field.isEmpty() && size() == sample.layer().size()
                ? weights()
                : weights().withIds(ids(), field.orElse(null));
    }

    /**
     * The weights as a result holds them, if there are any. {@code isProduct} is whether the analysis is about them.
     */
    public Outcome.@Nullable Graph graph(boolean isProduct) {
        Lazy<int[]> rows = new Lazy<>(() -> newAttributes().writtenRows());
        return settled == null ? null : new Outcome.Graph(new Lazy<>(this::identified), rows, isProduct);
    }

    /** An empty set of attributes for these features. */
    public ResultAttributes newAttributes() {
        return new ResultAttributes(sample, settled == null ? new BitSet() : settled.isolates());
    }

    /** The works behind the way that the variables were made. */
    public Presentation.Source[] sources() {
        boolean bayes =
                request().find(VariableOptions.PER).isPresent() && request().get(VariableOptions.RATE) == Rate.EB;
        return bayes ? new Presentation.Source[] {Presentation.Source.RATES} : new Presentation.Source[0];
    }
}
