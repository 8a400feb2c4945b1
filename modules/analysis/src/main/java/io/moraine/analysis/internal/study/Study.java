package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.SplitRegions;
import io.moraine.analysis.internal.sample.TotalRow;
import io.moraine.analysis.internal.variable.Rate;
import io.moraine.analysis.internal.variable.TimeSlice;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.internal.weights.SampleGeometry;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of an analysis. It settles which features take part, builds their weights, and collects the new attributes,
 * tables and story into an outcome. Arrays that it hands out or takes in have one element for each feature that takes
 * part.
 */
public final class Study {
    /** The variances under randomisation divide by n − 3. */
    public static final int FEWEST = 4;

    /** A variable's value in every row of the layer. */
    public record Variable(TimeSlice slice, double[] values) {
        public static Variable of(TimeSlice slice) {
            return new Variable(slice, slice.values().get());
        }

        public Message name() {
            return slice.name();
        }
    }

    private final SampleBuilder sample;
    private final List<Variable> variables;

    private final SampleGeometry geometry;
    private final Presentation.Builder presentation = new Presentation.Builder();
    private final Map<String, Layer> tables = new LinkedHashMap<>();
    private @Nullable StudyWeights weights;
    private Outcome.@Nullable Links links;
    private @Nullable ResultAttributes attributes;

    private Study(SampleBuilder sample, List<Variable> variables) {
        this.sample = sample;
        this.variables = variables;
        geometry = new SampleGeometry(sample);
        sample.request()
                .find(VariableOptions.PER)
                .ifPresent(per -> presentation.convention(
                        sample.request().get(VariableOptions.RATE).convention()));
        if (Variables.takesPrevious(sample)) {
            presentation.convention(
                    Topic.CHANGE, "from the preceding period of the data, whether or not that is shown");
        }
        sample.request()
                .limits()
                .expectPermutations(
                        sample.request().find(StudyOptions.PERMUTATIONS).orElse(0L));
        if (sample.request().find(CommonOptions.STACKED).isPresent()
                && sample.layer().geometries() != null) {
            // A region that has given way to another is not missing from a period: it does not exist in it.
            sample.remove(row -> sample.layer().shapes().isEmpty(row)
                    && !variables.isEmpty()
                    && variables.stream().allMatch(variable -> Double.isNaN(variable.values()[row])));
        }
        variables.forEach(variable -> sample.removeMissing(
                row -> Double.isNaN(variable.values()[row]), Message.of("a value of {0}", variable.name())));

        SplitRegions.check(sample, variables.stream().map(Variable::values).toList());
    }

    private static List<TimeSlice> find(SampleBuilder sample, List<String> fields) {
        return new Variables(sample).each(fields, List.of());
    }

    private static List<Variable> read(List<TimeSlice> slices) {
        return slices.stream().map(Variable::of).toList();
    }

    /** A study of some fields under the requested weights. */
    public static Study withWeights(Layer layer, Request request, List<String> fields) {
        var sample = new SampleBuilder(layer, request);
        Study study = withWeights(sample, read(find(sample, fields)), FEWEST);
        study.requireLinks();
        study.checkCircularity();
        return study;
    }

    /** Likewise, but weights without links are not yet an error. */
    public static Study withWeights(SampleBuilder sample, List<Variable> variables, int fewest) {
        var study = new Study(sample, variables);
        study.adopt(StudyWeights.settle(
                study.build(fewest), !variables.isEmpty(), study.geometry, sample, study.presentation));
        study.check(fewest);

        return study;
    }

    /**
     * A study of what happens within each feature. The weights are built for its side tables, but no feature needs a
     * neighbour.
     */
    public static Study inPlace(SampleBuilder sample, List<Variable> variables) {
        var study = new Study(sample, variables);
        study.adopt(StudyWeights.aside(study.build(FEWEST), study.geometry, sample, study.presentation));
        return study;
    }

    /** A study without neighbours or distances, in which a feature may lack values. */
    public static Study plain(SampleBuilder sample) {
        var study = new Study(sample, List.of());
        study.describeWeights(Message.EMPTY, 0, 0, new int[0]);
        return study;
    }

    private SpatialWeights build(int fewest) {
        geometry.removeUnweighable();
        checkTotals();
        check(fewest);
        SpatialWeights built = geometry.weights();
        if (variables.size() == 1) {
            WeightsInternals.matrix(built).raw().foresee(values(0));
        }
        return built;
    }

    /** A study that needs distances and no weights. It must {@link #describeWeights} itself. */
    public static Study withDistances(Layer layer, Request request, List<String> fields) {
        var sample = new SampleBuilder(layer, request);
        var study = new Study(sample, read(find(sample, fields)));
        study.geometry.removeUnplaced();
        study.checkTotals();
        study.check(FEWEST);
        return study;
    }

    private void checkTotals() {
        variables.forEach(variable -> TotalRow.check(sample, variable.name(), variable.values()));
    }

    private void check(int fewest) {
        sample.requireAtLeast(fewest);
        for (int v = 0; v < variables.size(); v++) {
            double[] values = values(v);
            if (Vectors.isConstant(values)) {
                throw new InputException("Field " + name(v) + " is constant: every value is "
                        + Formatting.number(values[0], 12) + ". Correlation needs values that vary.");
            }
        }
    }

    private void adopt(StudyWeights settled) {
        weights = settled;
        links = settled.links();
    }

    public void requireLinks() {
        Objects.requireNonNull(weights).requireLinks(sample);
    }

    /** Warns of each variable in which one feature holds nearly all the variance, and returns whether there is any. */
    public boolean hasDominantValue() {
        boolean found = false;
        for (int v = 0; v < variables.size(); v++) {
            found |= Diagnostics.dominantValue(sample, name(v), values(v));
        }
        return found;
    }

    /** Warns of each variable that the weights are made from. */
    public void checkCircularity() {
        IntStream.range(0, variables.size()).forEach(v -> checkCircularity(name(v), values(v)));
    }

    /** Likewise for what is tested in their place. */
    public void checkCircularity(Message name, double[] values) {
        Diagnostics.circularity(sample, geometry.sources(), name, values);
    }

    /** {@code components} has the group of each feature. */
    public void describeWeights(Message description, long linkCount, int isolateCount, int[] components) {
        links = StudyWeights.describe(description, linkCount, isolateCount, components);
    }

    public SampleBuilder sample() {
        return sample;
    }

    public Request request() {
        return sample.request();
    }

    public SampleGeometry geometry() {
        return geometry;
    }

    public Presentation.Builder presentation() {
        return presentation;
    }

    public int size() {
        return sample.rows().length;
    }

    public SpatialWeights weights() {
        return Objects.requireNonNull(weights).weights();
    }

    /** The unscaled weights, for estimating costs. */
    public RawMatrix rawWeights() {
        return WeightsInternals.matrix(weights()).raw();
    }

    public Message name(int variable) {
        return variables.get(variable).name();
    }

    public TimeSlice slice(int variable) {
        return variables.get(variable).slice();
    }

    public double[] values(int variable) {
        double[] all = variables.get(variable).values();
        int[] rows = sample.rows();
        return rows.length == all.length ? all : Vectors.of(rows.length, i -> all[rows[i]]);
    }

    /** How to test, for a method that takes no deviation. */
    public Inference inference() {
        return StudyOptions.inference(request());
    }

    /** Likewise with the deviation that was asked for. It states that, or else the paper's. */
    public Inference inference(Deviation ofThePaper) {
        Optional<Deviation> asked = StudyOptions.deviation(request());
        presentation.convention(Topic.DEVIATION, Formatting.option(asked.orElse(ofThePaper)));
        return asked.map(inference()::deviation).orElseGet(this::inference);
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

    /** The first set of local results, once it has been added. */
    public LocalView view() {
        return presentation.locals().get(0);
    }

    public ResultAttributes attributes() {
        if (attributes == null) {
            attributes = new ResultAttributes(sample, weights == null ? new BitSet() : weights.isolates());
        }
        return attributes;
    }

    public void table(Layer table) {
        tables.put(table.name(), table);
    }

    /** The links that were added to the weights, in words. */
    public Optional<Convention> addedLinks() {
        return presentation.stated(Topic.ADDED_LINKS);
    }

    public <S> Outcome<S> finish(S summary, Presentation told) {
        return finish(summary, told, false);
    }

    /** {@code aboutWeights} makes the weights the product. */
    public <S> Outcome<S> finish(S summary, Presentation told, boolean aboutWeights) {
        if (!presentation.locals().isEmpty()) {
            attributes().companions(variables.stream().map(Variable::slice).toList());
        }
        List<Column> columns = attributes().finish();
        Layer features = sample.layer().select(sample.selected()).with(columns);
        return new Outcome<>(
                features,
                columns,
                summary,
                size(),
                Objects.requireNonNull(links),
                tables,
                sample.warnings(told.locals().stream().anyMatch(view -> view.tested() != null)),
                told.with(
                        sample.headline(),
                        Choropleths.of(sample, variables),
                        request().find(VariableOptions.PER).isPresent()
                                        && request().get(VariableOptions.RATE) == Rate.EB
                                ? List.of(Presentation.Source.RATES)
                                : List.of()),
                weights == null
                        ? null
                        : new Outcome.Graph(
                                new Lazy<>(this::identified), new Lazy<>(attributes()::writtenRows), aboutWeights),
                Map.of(),
                new Outcome.Rows(features, columns));
    }
}
