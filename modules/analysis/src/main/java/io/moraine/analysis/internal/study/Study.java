package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.WeightsSummary;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.WeightsSpec;
import io.moraine.analysis.internal.view.Category;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.WeightMatrix;
import io.moraine.weights.Normalization;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final double DOMINANT = 0.9;

    /** A variable's value in every row of the layer. */
    public record Variable(String name, double[] values) {}

    private final Sample sample;
    private final List<Variable> variables;
    private final Workers workers;
    private final Space space;
    private final Story.Builder story = new Story.Builder();
    private final Map<String, Layer> tables = new LinkedHashMap<>();
    private final BitSet isolates = new BitSet();
    private @Nullable WeightMatrix matrix;
    private @Nullable WeightsSummary weights;
    private @Nullable Attributes attributes;

    private Study(Sample sample, List<Variable> variables) {
        this.sample = sample;
        this.variables = variables;
        workers = sample.request().workers();
        space = new Space(sample, workers);
        sample.request()
                .limits()
                .expectPermutations(sample.request().find(Settings.PERMUTATIONS).orElse(0L));
        variables.forEach(variable ->
                sample.removeMissing(row -> Double.isNaN(variable.values()[row]), "a value of " + variable.name()));
    }

    public static List<Variable> read(Sample sample, List<String> fields) {
        return fields.stream()
                .map(field -> {
                    double[] values = sample.read(field);
                    return new Variable(Fields.require(sample.layer(), field).name(), values);
                })
                .toList();
    }

    /** A study of some fields under the requested weights. */
    public static Study withWeights(Layer layer, Request request, List<String> fields) {
        var sample = new Sample(layer, request);
        Study study = withWeights(sample, read(sample, fields), FEWEST);
        study.requireLinks();
        return study;
    }

    /** Likewise, but weights without links are not yet an error. */
    public static Study withWeights(Sample sample, List<Variable> variables, int fewest) {
        var study = new Study(sample, variables);
        study.weigh(study.build(fewest));
        study.check(fewest);
        return study;
    }

    /**
     * A study of what happens within each feature. The weights are built for its side tables, but no feature needs a
     * neighbour.
     */
    public static Study inPlace(Sample sample, List<Variable> variables) {
        var study = new Study(sample, variables);
        Space.Built built = study.build(FEWEST);
        var w = new WeightMatrix(built.weights(), sample.request().get(Settings.NORMALIZE), study.workers);
        study.adopt(w, built.description() + ", not in the index", w.isolates());
        return study;
    }

    private Space.Built build(int fewest) {
        WeightsSpec spec = space.specification();
        space.removeUnplaced(spec.kind() == WeightsSpec.Kind.FILE);
        check(fewest);
        return space.build(spec);
    }

    /** A study that needs distances and no weights. It must {@link #describeWeights} itself. */
    public static Study withDistances(Layer layer, Request request, List<String> fields) {
        var sample = new Sample(layer, request);
        var study = new Study(sample, read(sample, fields));
        study.space.removeUnplaced(false);
        study.check(FEWEST);
        return study;
    }

    private void check(int fewest) {
        sample.requireAtLeast(fewest);
        for (int v = 0; v < variables.size(); v++) {
            double[] values = values(v);
            if (Vectors.isConstant(values)) {
                throw new InputException("Field " + name(v) + " is constant: every value is "
                        + Words.number(values[0], 12) + ". Correlation needs values that vary.");
            }
        }
    }

    private void weigh(Space.Built built) {
        Normalization normalization = request().get(Settings.NORMALIZE);
        boolean drop = request().get(Settings.ISOLATES) == Settings.Isolates.DROP;
        var w = new WeightMatrix(built.weights(), normalization, workers);
        // With one-way links, dropping an isolate can strand the features that pointed to it.
        while (markIsolates(w) && drop && w.isolates() < w.size()) {
            int[] rows = sample.rows();
            int[] kept = IntStream.range(0, rows.length)
                    .filter(i -> !isolates.get(rows[i]))
                    .toArray();
            sample.remove(isolates::get);
            w = new WeightMatrix(w.raw().subset(kept), normalization, workers);
        }
        if (!isolates.isEmpty()) {
            String kept = variables.isEmpty()
                    ? ""
                    : " Isolates stay in the mean, the variance and n; --isolates drop removes them.";
            sample.warn(
                    "Without neighbours",
                    Category.ISOLATE,
                    ": " + Words.count(isolates.cardinality(), "feature") + " ("
                            + sample.names(isolates.stream().toArray()) + ")."
                            + (drop ? " Isolates were dropped." : kept));
        }
        adopt(w, built.description(), isolates.cardinality());
    }

    private void adopt(WeightMatrix w, String description, int isolateCount) {
        matrix = w;
        describeWeights(new WeightsSummary(
                description, w.raw().links(), isolateCount, w.raw().components()));
        story.convention(
                "Normalisation",
                w.normalization() == Normalization.ROW ? "each row sums to 1" : "all weights sum to 1");
    }

    private boolean markIsolates(WeightMatrix w) {
        for (int i = 0; i < w.size(); i++) {
            if (w.isIsolate(i)) {
                isolates.set(sample.rows()[i]);
            }
        }
        return w.isolates() > 0;
    }

    public void requireLinks() {
        String description = Objects.requireNonNull(weights).description();
        if (matrix().isolates() == size()) {
            throw new InputException("No feature has a neighbour under " + description
                    + ". Close gaps with --snap, widen the band, or use --weights knn:K.");
        }
        if (matrix().isUniform()) {
            sample.warn(
                    "Under " + description
                            + ", every feature is a neighbour of every other with the same weight, so position plays no part and nothing can be tested. The neighbourhood is too wide: narrow the band, or use fewer neighbours.");
        }
    }

    /** Warns of each variable in which one feature holds nearly all the variance, and returns whether there is any. */
    public boolean hasDominantValue() {
        boolean found = false;
        for (int v = 0; v < variables.size(); v++) {
            double[] z = Vectors.standardize(values(v), values(v).length);
            double largest = Vectors.largestMagnitude(z);
            double share = largest * largest / z.length;
            if (share > DOMINANT) {
                int i = IntStream.range(0, z.length)
                        .filter(k -> Math.abs(z[k]) == largest)
                        .findFirst()
                        .orElseThrow();
                sample.warn(
                        sample.name(sample.rows()[i]) + " alone holds " + (int) (100 * share) + "% of the variance of "
                                + name(v)
                                + ", so the global index says little about the other features. Check that value, or analyse logarithms or ranks.");
                found = true;
            }
        }
        return found;
    }

    public void describeWeights(WeightsSummary summary) {
        weights = summary;
    }

    public Sample sample() {
        return sample;
    }

    public Request request() {
        return sample.request();
    }

    public Workers workers() {
        return workers;
    }

    public Space space() {
        return space;
    }

    public Story.Builder story() {
        return story;
    }

    public int size() {
        return sample.rows().length;
    }

    public WeightMatrix matrix() {
        return Objects.requireNonNull(matrix);
    }

    public String name(int variable) {
        return variables.get(variable).name();
    }

    public double[] values(int variable) {
        double[] all = variables.get(variable).values();
        int[] rows = sample.rows();
        return rows.length == all.length ? all : Vectors.of(rows.length, i -> all[rows[i]]);
    }

    public Deviation deviation(Deviation ofThePaper) {
        Deviation deviation = request().deviation(ofThePaper);
        story.convention("Deviation", Words.option(deviation));
        return deviation;
    }

    public Attributes attributes() {
        if (attributes == null) {
            attributes = new Attributes(sample, isolates);
        }
        return attributes;
    }

    public void table(Layer table) {
        tables.put(table.name(), table);
    }

    public <S> Outcome<S> finish(S summary, Story told) {
        return finish(summary, told, null);
    }

    public <S> Outcome<S> finish(S summary, Story told, Outcome.@Nullable Graph graph) {
        List<Column> added = attributes().finish();
        return new Outcome<>(
                sample.layer().select(sample.selected()).with(added),
                added,
                summary,
                size(),
                Objects.requireNonNull(weights),
                tables,
                sample.warnings(told.locals().stream().anyMatch(view -> view.tested() != null)),
                told,
                graph);
    }
}
