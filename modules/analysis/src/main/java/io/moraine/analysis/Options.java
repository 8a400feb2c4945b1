package io.moraine.analysis;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.internal.method.panel.PanelOptions;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.internal.weights.WeightsSpec;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.support.access.Internals;
import io.moraine.support.text.Formatting;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;

/** How to run an analysis. Immutable: each method checks its argument and returns a changed copy. */
public final class Options {
    static {
        Internals.register(Options.class, options -> options.request);
    }

    private final Request request;

    private final Progress progress;

    /** The values of each option as text, which the request does not keep once it has parsed them. */
    private final Map<String, List<String>> texts;

    private Options(Request request, Progress progress, Map<String, List<String>> texts) {
        this.request = request;
        this.texts = texts;
        this.progress = progress;
    }

    private Options with(Request changed) {
        return new Options(changed, progress, texts);
    }

    private Options with(Request changed, String name, List<?> values) {
        Map<String, List<String>> all = new TreeMap<>(texts);
        all.put(name, values.stream().map(Options::text).toList());
        return new Options(changed, progress, all);
    }

    private static String text(Object value) {
        if (value instanceof Layer table) {
            return table.name();
        }
        return value instanceof Enum<?> choice ? Formatting.option(choice) : value.toString();
    }

    /** Queen weights for polygons and inverse distance otherwise, normalised to a total of 1, with 999 permutations. */
    public static Options defaults() {
        return new Options(Request.EMPTY, Progress.NONE, Map.of());
    }

    Request request() {
        return request;
    }

    /**
     * Sets any option of an analysis by its command-line name, without dashes: {@code set("step", "100km")},
     * {@code set("diagonal", "true")}. An option that an analysis does not have is ignored, with a warning.
     */
    public Options set(String name, String... values) {
        Objects.requireNonNull(values, "values");
        return withText(Methods.option(Objects.requireNonNull(name, "name")), List.of(values));
    }

    /**
     * Sets options that belong to particular methods, such as the step of a correlogram.
     *
     * @param options the options; of two that set the same thing, the later counts
     * @return a copy with these options
     * @throws InputException if a value is out of its range
     */
    public Options with(MethodOption... options) {
        Options changed = this;
        for (MethodOption option : Objects.requireNonNull(options, "options")) {
            changed = changed.set(option.name, option.value);
        }
        return changed;
    }

    /** Sets an option that takes a table: "distances", or a long "table". */
    public Options table(String name, SimpleFeatureCollection table) {
        Layer layer = layer(table, "table");
        return with(
                request.withTable(Methods.option(Objects.requireNonNull(name, "name")), layer), name, List.of(layer));
    }

    /** Gives the table of from, to and weight that {@code file:PATH} stands for. No analysis opens a file itself. */
    public Options file(String path, SimpleFeatureCollection links) {
        return with(request.withFile(Objects.requireNonNull(path, "path"), layer(links, "links")));
    }

    static Layer layer(SimpleFeatureCollection features, String parameter) {
        return Layer.of(Objects.requireNonNull(features, parameter));
    }

    <T> Options with(Option<T> option, T value) {
        return withAll(option, List.of(value));
    }

    <T> Options withAll(Option<T> option, List<T> values) {
        return with(request.withAll(option, values), option.name(), values);
    }

    Options withText(Option<?> option, List<String> values) {
        return with(request.withText(option, values), option.name(), values);
    }

    Options with(Request.Mode mode) {
        return with(request.with(mode));
    }

    /**
     * A kind of weights as the manual spells it, such as {@code queen}, {@code knn:5} or
     * {@code kernel:triangular:500km}; a product, such as {@code queen*economic:GDP}; or a mixture, such as
     * {@code 0.5*power+0.5*economic:GDP}.
     */
    public Options weights(String specification) {
        return set("weights", Objects.requireNonNull(specification, "specification"));
    }

    /**
     * Uses weights that were built beforehand, with their own normalisation unless {@link #normalize} is given. If they
     * have ids, features are matched by {@link #id} or by the weights' id field; otherwise the weights must be of all
     * the features, in order. A feature that is left out loses its links, and nothing takes their place.
     */
    public Options weights(SpatialWeights weights) {
        return with(WeightsOptions.WEIGHTS, WeightsSpec.of(Objects.requireNonNull(weights, "weights")));
    }

    /** Takes the weights from a table of from, to and weight, matched to features by {@link #id}. */
    public Options weights(SimpleFeatureCollection links) {
        return file("table", links).weights("file:table");
    }

    /** Takes distances from a table of from, to and distance, matched to features by {@link #id}. */
    public Options distances(SimpleFeatureCollection pairs) {
        return with(WeightsOptions.DISTANCES, layer(pairs, "pairs"));
    }

    /** The field that identifies a feature in other tables and in messages. */
    public Options id(String field) {
        return with(CommonOptions.ID, Objects.requireNonNull(field, "field"));
    }

    /** Takes the fields from a long table, which has a row for each {@link #id} and period. */
    public Options periods(SimpleFeatureCollection table, String time) {
        return with(CommonOptions.TIME, Objects.requireNonNull(time, "time")).table("table", table);
    }

    /**
     * Analyses counts per head of this population, standardised by empirical Bayes unless the option "rate" is "raw".
     */
    public Options per(String population) {
        return with(VariableOptions.PER, Objects.requireNonNull(population, "population"));
    }

    /**
     * Chooses how a count {@linkplain #per per head} is analysed. The raw rate of a small population is mostly noise,
     * so by default it is standardised by empirical Bayes. An amount, such as GDP, needs the raw rate.
     *
     * @param raw true for the plain quotient; the default is false
     * @return a copy with this setting
     */
    public Options rawRate(boolean raw) {
        return set("rate", raw ? "raw" : "eb");
    }

    /**
     * Analyses ln x in place of each value x, and replaces any {@link #logit}. In {@link Moraine#residuals residuals}
     * it acts only on the field to explain. The analysis refuses values of 0 or less. By default values are not
     * transformed.
     *
     * @return a copy with this setting
     */
    public Options log() {
        return set("transform", "log");
    }

    /**
     * Analyses ln(max / x − 1) in place of each value x, and replaces any {@link #log}. This falls as x rises. In
     * {@link Moraine#residuals residuals} it acts only on the field to explain. The analysis refuses values that are
     * not strictly between 0 and {@code max}.
     *
     * @param max the capacity, such as 100 for percentages
     * @return a copy with this setting
     * @throws InputException if {@code max} is not a positive number
     */
    public Options logit(double max) {
        return set("transform", "logit:" + max);
    }

    /**
     * Analyses the change from a baseline, after any transformation, so that with {@link #log} it is growth. In
     * {@link Moraine#residuals residuals} it acts only on the field to explain. By default nothing is subtracted.
     *
     * @param baselines one for all fields, or one for each: the name of a field, a period such as {@code "1990"}, or
     *     {@code "previous"} for the period before
     * @return a copy with this setting
     * @throws InputException if none is given
     */
    public Options minus(String... baselines) {
        return set("minus", Objects.requireNonNull(baselines, "baselines"));
    }

    /**
     * Analyses only some periods of a variable that has several. By default all are used.
     *
     * @param periods each a period such as {@code "2020"} or {@code "2020Q3"}, or a range such as {@code "1990:2000"}
     * @return a copy with this setting
     * @throws InputException if none is given
     */
    public Options period(String... periods) {
        return set("period", Objects.requireNonNull(periods, "periods"));
    }

    /** Analyses and returns only the features that pass an ECQL filter. */
    public Options where(String filter) {
        return with(CommonOptions.WHERE, Objects.requireNonNull(filter, "filter"));
    }

    public Options normalize(Normalization normalization) {
        return with(WeightsOptions.NORMALIZE, Objects.requireNonNull(normalization, "normalization"));
    }

    /**
     * Chooses whether features without neighbours stay in the mean, the variance and {@link Result#n}. Either way they
     * are among the features of the result, without a local test. {@link Moraine#losh losh} never counts them in its
     * mean.
     *
     * @param drop true to leave them out; the default is false
     * @return a copy with this setting
     */
    public Options dropIsolates(boolean drop) {
        return set("isolates", drop ? "drop" : "keep");
    }

    /**
     * Makes two features neighbours of each other, such as an island and the mainland. Unlike the other methods, it
     * adds to earlier calls. The analysis needs {@link #id}, and refuses an id that no feature has.
     *
     * @param first the id of one feature
     * @param second the id of the other
     * @return a copy with this setting
     * @throws InputException if an id is blank
     */
    public Options link(String first, String second) {
        List<String> links = new ArrayList<>(texts.getOrDefault("link", List.of()));
        links.add(Objects.requireNonNull(first, "first") + "," + Objects.requireNonNull(second, "second"));
        return withText(Methods.option("link"), links);
    }

    /**
     * Links islands and cut-off groups of features to the rest, across their shortest gaps.
     *
     * @param connect true to add those links; the default is false
     * @return a copy with this setting
     */
    public Options connect(boolean connect) {
        return set("connect", String.valueOf(connect));
    }

    /**
     * Makes every link run both ways, with the larger of the two weights, before the weights are normalised.
     *
     * @param symmetric true to do so; the default, false, leaves one-way links such as those of nearest neighbours
     * @return a copy with this setting
     */
    public Options symmetric(boolean symmetric) {
        return set("symmetric", String.valueOf(symmetric));
    }

    /**
     * Gives every link the same weight, before the weights are normalised.
     *
     * @param binary true to ignore the values of the weights; the default is false
     * @return a copy with this setting
     */
    public Options binary(boolean binary) {
        return with(WeightsOptions.BINARY, binary);
    }

    /** By default each method uses the deviation of its paper. */
    public Options deviation(Deviation deviation) {
        Objects.requireNonNull(deviation, "deviation");
        return with(StudyOptions.SAMPLE, deviation == Deviation.SAMPLE)
                .with(StudyOptions.POPULATION, deviation == Deviation.POPULATION);
    }

    /** The number of permutations, or 0 for analytic moments. */
    public Options permutations(int count) {
        return with(StudyOptions.PERMUTATIONS, (long) count);
    }

    /**
     * Runs the global permutation test even where it is costly. At 999 permutations, that is from about 43,000 polygons
     * under contiguity, or 2,200 features under distance decay.
     *
     * @param always true to run it at any size; with false, the default, a large layer may get only the analytic test
     * @return a copy with this setting
     */
    public Options globalPermutations(boolean always) {
        return with(StudyOptions.GLOBAL_TEST, always);
    }

    public Options seed(long seed) {
        return with(StudyOptions.SEED, seed);
    }

    public Options alternative(Alternative alternative) {
        return with(StudyOptions.ALTERNATIVE, Objects.requireNonNull(alternative, "alternative"));
    }

    /** The significance level for clusters. */
    public Options alpha(double alpha) {
        return with(StudyOptions.ALPHA, alpha);
    }

    public Options correction(Correction correction) {
        return with(StudyOptions.CORRECTION, Objects.requireNonNull(correction, "correction"));
    }

    /** For panels. */
    public Options dependence(Dependence dependence) {
        return with(PanelOptions.DEPENDENCE, Objects.requireNonNull(dependence, "dependence"));
    }

    /** For panels. */
    public Options shuffle(Shuffle shuffle) {
        return with(PanelOptions.SHUFFLE, Objects.requireNonNull(shuffle, "shuffle"));
    }

    /** Text to put before the name of each new attribute. */
    public Options prefix(String prefix) {
        return with(StudyOptions.PREFIX, Objects.requireNonNull(prefix, "prefix"));
    }

    /** The most threads to use. Results do not depend on it. */
    public Options threads(int count) {
        return with(CommonOptions.THREADS, (long) count);
    }

    public Options progress(Progress progress) {
        return new Options(request, Objects.requireNonNull(progress, "progress"), texts);
    }

    Progress progress() {
        return progress;
    }

    /**
     * {@return the options that were set, by their command-line names, such as {@code Options[alpha=0.01,
     * weights=knn:5]}} A table appears by its name. The text is for logs and debuggers, and its form may change.
     */
    @Override
    public String toString() {
        return texts.entrySet().stream()
                .map(option -> option.getKey() + "=" + String.join("; ", option.getValue()))
                .collect(Collectors.joining(", ", "Options[", "]"));
    }
}
