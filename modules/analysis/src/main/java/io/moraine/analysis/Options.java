package io.moraine.analysis;

import io.moraine.Progress;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.weights.Normalization;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;

/** How to run an analysis. Immutable: each method checks its argument and returns a changed copy. */
public final class Options {
    private final Request request;

    private Options(Request request) {
        this.request = request;
    }

    /** Queen weights for polygons and inverse distance otherwise, normalised to a total of 1, with 999 permutations. */
    public static Options defaults() {
        return new Options(Request.EMPTY);
    }

    Request request() {
        return request;
    }

    /**
     * Sets any option of an analysis by its command-line name, without dashes: {@code set("step", "100km")},
     * {@code set("diagonal", "true")}. An option that an analysis does not have is ignored, with a warning.
     */
    public Options set(String name, String... values) {
        return new Options(request.with(Settings.named(name), List.of(values)));
    }

    /**
     * {@code queen[:ORDER]}, {@code rook[:ORDER]}, {@code power[:B]}, {@code exponential[:SCALE]}, {@code band[:R]} or
     * {@code knn:K}.
     */
    public Options weights(String specification) {
        return set("weights", specification);
    }

    /** Takes the weights from a table of from, to and weight, matched to features by {@link #id}. */
    public Options weights(SimpleFeatureCollection links) {
        return new Options(request.withWeightsFile("table", links).with(Settings.WEIGHTS, "file:table"));
    }

    /** Takes distances from a table of from, to and distance, matched to features by {@link #id}. */
    public Options distances(SimpleFeatureCollection pairs) {
        return new Options(request.with(Request.Table.DISTANCES, pairs));
    }

    /** The field that identifies a feature in other tables and in messages. */
    public Options id(String field) {
        return set("id", field);
    }

    /** Analyses and returns only the features that pass an ECQL filter. */
    public Options where(String filter) {
        return set("where", filter);
    }

    public Options normalize(Normalization normalization) {
        return set("normalize", Words.option(normalization));
    }

    /** By default each method uses the deviation of its paper. */
    public Options deviation(Deviation deviation) {
        return set("sample", String.valueOf(deviation == Deviation.SAMPLE))
                .set("population", String.valueOf(deviation == Deviation.POPULATION));
    }

    /** The number of permutations, or 0 for analytic moments. */
    public Options permutations(int count) {
        return set("permutations", Integer.toString(count));
    }

    public Options seed(long seed) {
        return set("seed", Long.toString(seed));
    }

    public Options alternative(Alternative alternative) {
        return set("alternative", Words.option(alternative));
    }

    /** The significance level for clusters. */
    public Options alpha(double alpha) {
        return set("alpha", Double.toString(alpha));
    }

    public Options correction(Correction correction) {
        return set("correction", Words.option(correction));
    }

    /** For panels. */
    public Options dependence(Dependence dependence) {
        return set("dependence", Words.option(dependence));
    }

    /** For panels. */
    public Options shuffle(Shuffle shuffle) {
        return set("shuffle", Words.option(shuffle));
    }

    /** Text to put before the name of each new attribute. */
    public Options prefix(String prefix) {
        return set("prefix", prefix);
    }

    /** The most threads to use. Results do not depend on it. */
    public Options threads(int count) {
        return set("threads", Integer.toString(count));
    }

    public Options progress(Progress progress) {
        return new Options(request.with(progress));
    }
}
