package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.SampleGeometry;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Topic;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The weights of a study, once its isolates are settled.
 *
 * @param isolates by row of the layer, with those that were dropped
 */
public record StudyWeights(SpatialWeights weights, BitSet isolates, Outcome.Links links) {
    private static final int MOST_LISTED = 60;
    /**
     * Drops the isolates from the sample if that was asked for, and warns of them. {@code tested} is whether the study
     * tests any variable.
     */
    static StudyWeights settle(
            SpatialWeights built,
            boolean tested,
            SampleGeometry geometry,
            SampleBuilder sample,
            Consumer<Convention> state) {
        boolean drop = sample.request().get(WeightsOptions.ISOLATES) == WeightsOptions.Isolates.DROP;
        var isolates = new BitSet();
        SpatialWeights w = built;
        // With one-way links, dropping an isolate can strand the features that pointed to it.
        for (int[] found = w.isolates(); found.length > 0; found = w.isolates()) {
            int[] rows = sample.rows();
            Arrays.stream(found).forEach(i -> isolates.set(rows[i]));
            if (!drop || found.length == w.size()) {
                break;
            }
            w = w.subset(IntStream.range(0, rows.length)
                    .filter(i -> !isolates.get(rows[i]))
                    .toArray());
            sample.remove(isolates::get);
        }
        if (!isolates.isEmpty()) {
            String kept =
                    tested ? "Isolates stay in the mean, the variance and n; {--isolates drop} removes them. " : "";
            String remedy = "To give them neighbours, use {--connect} or {--link A,B}.";
            Message fate = Message.of(drop ? "Isolates were dropped." : kept + remedy);
            String names = sample.names(isolates.stream().toArray());
            Message rest =
                    Message.of(": {0} ({1}). {2}", Message.count(isolates.cardinality(), "feature"), names, fate);
            sample.context().warnLabelled("Without neighbours", Category.ISOLATE, rest);
        }
        return new StudyWeights(w, isolates, describe(w, isolates.cardinality(), geometry, sample, state));
    }

    /** Weights that serve only side tables and not the index, so that no feature counts as an isolate. */
    static StudyWeights aside(
            SpatialWeights built, SampleGeometry geometry, SampleBuilder sample, Consumer<Convention> state) {
        SpatialWeights w = WeightsInternals.withClause(built, Message.of("not in the index"));
        return new StudyWeights(w, new BitSet(), describe(w, w.isolates().length, geometry, sample, state));
    }

    private static Outcome.Links describe(
            SpatialWeights w, int isolates, SampleGeometry geometry, Sample sample, Consumer<Convention> state) {
        int components = Arrays.stream(w.components()).max().orElse(-1) + 1;
        boolean interpolated = WeightsInternals.matrix(w).raw().isInterpolated();
        if (interpolated) {
            String accuracy = "distant pairs are interpolated; lags and indices hold to 1e-7 in standard units";
            state.accept(Convention.of(Topic.FAR_FIELD, accuracy));
        }
        List<Outcome.Added> added = w.addedLinks().stream()
                .map(link -> new Outcome.Added(sample.nameAt(link.from()), sample.nameAt(link.to()), link.gap()))
                .toList();
        if (!added.isEmpty()) {
            String listed = added.stream()
                    .limit(MOST_LISTED)
                    .map(link -> link.from() + " to " + link.to()
                            + (Double.isNaN(link.gap()) ? "" : " (" + geometry.formatGap(link.gap()) + ")"))
                    .collect(Collectors.joining("; "));
            int more = added.size() - MOST_LISTED;
            String template = more > 0 ? "{0}; and {1} more, which the JSON lists" : "{0}";
            state.accept(Convention.of(Topic.ADDED_LINKS, template, listed, Formatting.count(more)));
        }
        String scaling = w.normalization() == Normalization.ROW ? "each row sums to 1" : "all weights sum to 1";
        state.accept(Convention.of(Topic.NORMALISATION, scaling));
        return new Outcome.Links(WeightsInternals.description(w), w.links(), isolates, components, added, interpolated);
    }

    /** Refuses weights without links, and warns of those that can test little. */
    void requireLinks(SampleBuilder sample) {
        if (!isolates.isEmpty() && weights.isolates().length == weights.size()) {
            throw new InputException("No feature has a neighbour under " + weights.description()
                    + ". Close gaps with {--snap}, widen the band, or use {--weights knn:K}.");
        }
        Diagnostics.dominantPair(sample, weights);
        if (weights.isUniform()) {
            sample.warn(
                    "Under {0}, every feature is a neighbour of every other with the same weight, so position plays no part and nothing can be tested. {1}",
                    weights.description(),
                    sample.request().get(WeightsOptions.BINARY)
                            ? Message.of("Leave out {--binary}.")
                            : Message.of("The neighbourhood is too wide: narrow the band, or use fewer neighbours."));
        }
    }
}
