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

/**
 * The settings of an analysis by {@link Moraine}: its weights, its tests, and which features and values it uses.
 *
 * <pre>{@code
 * Options options = Options.defaults()
 *         .weights("knn:5")
 *         .normalize(Normalization.ROW)
 *         .permutations(9999)
 *         .correction(Correction.FDR);
 * Result<GetisSummary> result = Moraine.getis(features, "GRP_PC", options.with(MethodOption.star(true)));
 * }</pre>
 *
 * <p>Options are immutable, and safe to share among threads and analyses. Each method returns a changed copy, in which
 * the new value replaces any earlier one; only {@link #link} adds to earlier calls. The options of particular methods
 * are in {@link MethodOption}, and {@link #set} reaches any option by its command-line name.
 *
 * <p>A null argument throws {@link NullPointerException}, and a malformed value throws {@link InputException} at once.
 * What depends on the data, such as the name of a field, is checked by the analysis. An analysis ignores an option that
 * it does not have, with a {@linkplain Result#warnings warning}, which it may omit if the value is the default.
 */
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

    /**
     * {@return options with nothing set} They mean queen contiguity for polygons and inverse distance for other layers,
     * weights that sum to 1, and two-sided tests at a level of 0.05 with 999 permutations and no correction. Each
     * method here gives its own default, and any exception to these.
     */
    public static Options defaults() {
        return new Options(Request.EMPTY, Progress.NONE, Map.of());
    }

    Request request() {
        return request;
    }

    /**
     * Sets an option of an analysis by its command-line name, as in {@code set("snap", "10m")}. This is for options
     * without a method of their own, and for programs that hold options as text. Options about files, figures and
     * printing are not among them.
     *
     * @param name the name without its leading dashes
     * @param values the value as on the command line, or several for an option that can be repeated; {@code "true"} or
     *     {@code "false"} for a flag
     * @return a copy with this setting
     * @throws InputException if there is no such option, if it takes a table, or if it cannot take these values or this
     *     many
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

    /**
     * Sets an option that takes a table, by its command-line name. {@link #distances} and {@link #periods} do the same
     * without the name.
     *
     * @param name {@code "distances"}, or {@code "table"} for a long table
     * @param table the table, which is read at once
     * @return a copy with this setting
     * @throws InputException if no option of that name takes a table
     */
    public Options table(String name, SimpleFeatureCollection table) {
        Layer layer = layer(table, "table");
        return with(
                request.withTable(Methods.option(Objects.requireNonNull(name, "name")), layer), name, List.of(layer));
    }

    /**
     * Supplies the table that {@code file:PATH} stands for in {@linkplain #weights(String) a specification of weights}.
     * No analysis opens a file itself.
     *
     * @param path the text that follows {@code file:}
     * @param links a table of from, to and weight, which is read at once
     * @return a copy with this setting
     */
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
     * Chooses the weights by a specification. The default is {@code queen} for polygons, and {@code power} for other
     * layers and with {@link #distances}.
     *
     * <ul>
     *   <li>Contiguity: {@code queen[:ORDER]} and {@code rook[:ORDER]}.
     *   <li>Distance: {@code knn:K}, {@code band[:R]}, {@code power[:B]}, {@code exponential[:SCALE]}, and kernels such
     *       as {@code kernel:triangular:500km} or {@code kernel:triangular:k8}.
     *   <li>Proximity graphs: {@code delaunay}, {@code gabriel} and {@code relative}.
     *   <li>Fields: {@code block:FIELD}, {@code economic:FIELD[:LEAST]}, {@code mass:FIELD} and
     *       {@code gravity:FIELD[:B]}.
     *   <li>A table: {@code file:PATH}, which comes last and needs {@link #file}.
     *   <li>A product such as {@code queen*economic:GDP}, or a mixture such as {@code 0.5*power+0.5*economic:GDP}.
     * </ul>
     *
     * @param specification one of those forms, in which a part in square brackets is optional
     * @return a copy with this setting
     * @throws InputException if the text is not a valid specification
     */
    public Options weights(String specification) {
        return set("weights", Objects.requireNonNull(specification, "specification"));
    }

    /**
     * Uses weights that were built beforehand, with their own normalisation unless {@link #normalize} is given. If they
     * have ids, features are matched by {@link #id} or by the weights' id field; otherwise the weights must be of all
     * the features, in order. A feature that is left out loses its links, and nothing takes their place.
     *
     * @param weights the weights, such as those of {@link Result#spatialWeights}
     * @return a copy with this setting
     */
    public Options weights(SpatialWeights weights) {
        return with(WeightsOptions.WEIGHTS, WeightsSpec.of(Objects.requireNonNull(weights, "weights")));
    }

    /**
     * Takes the weights from a table of links, which are matched to the features by {@link #id}.
     *
     * @param links a table of from, to and weight, which is read at once
     * @return a copy with this setting
     */
    public Options weights(SimpleFeatureCollection links) {
        return file("table", links).weights("file:table");
    }

    /**
     * Takes distances from a table, such as travel times, in place of those between centroids. Its rows are matched to
     * the features by {@link #id}, and lengths are then given without a unit.
     *
     * @param pairs a table of from, to and distance, which is read at once
     * @return a copy with this setting
     */
    public Options distances(SimpleFeatureCollection pairs) {
        return with(WeightsOptions.DISTANCES, layer(pairs, "pairs"));
    }

    /**
     * Names the field that identifies a feature in other tables, in {@link #link} and in messages. By default there is
     * none.
     *
     * @param field the name of a field of the features
     * @return a copy with this setting
     */
    public Options id(String field) {
        return with(CommonOptions.ID, Objects.requireNonNull(field, "field"));
    }

    /**
     * Takes the variables from a long table, whose rows are matched to the features by {@link #id}. Without one,
     * periods come from wide columns, where {@code "GDP"} stands for {@code GDP2014}, {@code GDP2015} and so on.
     * {@link #period} chooses among the periods.
     *
     * @param table a table with a row for each id and period, which is read at once
     * @param time the name of its field that holds the period, as a year, quarter, month or date
     * @return a copy with this setting
     */
    public Options periods(SimpleFeatureCollection table, String time) {
        return with(CommonOptions.TIME, Objects.requireNonNull(time, "time")).table("table", table);
    }

    /**
     * Analyses counts per head of a population. The rate is standardised by empirical Bayes unless {@link #rawRate} is
     * set, and is missing where the population is 0. An analysis of one field in one period adds the attribute
     * {@code RATE} and, unless the rate is raw, the smoothed {@code RATE_EB}, if it adds attributes at all. By default
     * nothing is divided.
     *
     * @param population the name of the numeric field to divide by
     * @return a copy with this setting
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

    /**
     * Analyses and returns only the features that pass a filter. By default all are used.
     *
     * @param filter an ECQL filter such as {@code "POP > 1000"}, which the analysis checks
     * @return a copy with this setting
     */
    public Options where(String filter) {
        return with(CommonOptions.WHERE, Objects.requireNonNull(filter, "filter"));
    }

    /**
     * Chooses how the weights are scaled: to a total of 1, or so that each row sums to 1, as in GeoDa, PySAL and spdep.
     *
     * @param normalization the scaling; the default is {@link Normalization#TOTAL}, except for
     *     {@linkplain #weights(SpatialWeights) weights built beforehand}
     * @return a copy with this setting
     */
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

    /**
     * Chooses the standard deviation by which values are standardised. By default {@code moran}, {@code cross},
     * {@code correlogram} and {@code compare} use that of the population, and {@code geary}, {@code residuals} and
     * {@code panel} that of the sample, as their sources do. The other methods do not have this option.
     *
     * @param deviation that of the sample or of the population
     * @return a copy with this setting
     */
    public Options deviation(Deviation deviation) {
        Objects.requireNonNull(deviation, "deviation");
        return with(StudyOptions.SAMPLE, deviation == Deviation.SAMPLE)
                .with(StudyOptions.POPULATION, deviation == Deviation.POPULATION);
    }

    /**
     * Sets the number of random permutations for the tests. The default is 999, though a test that would be costly on a
     * large layer may get fewer or none; see {@link #globalPermutations}.
     *
     * @param count the number, or 0 for analytic tests alone
     * @return a copy with this setting
     * @throws InputException if the count is negative or above 99,999,999
     */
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

    /**
     * Sets the seed of the random draws. The same seed gives the same result on any number of threads.
     *
     * @param seed any number; the default is 20130712
     * @return a copy with this setting
     */
    public Options seed(long seed) {
        return with(StudyOptions.SEED, seed);
    }

    /**
     * Sets the alternative hypothesis of the tests. Some have a fixed one, such as the local tests of join counts and
     * the tests of a correlogram.
     *
     * @param alternative the alternative; the default is {@link Alternative#TWO_SIDED}, but
     *     {@link Alternative#ABSOLUTE} for {@code panel} and {@code simulate}
     * @return a copy with this setting
     */
    public Options alternative(Alternative alternative) {
        return with(StudyOptions.ALTERNATIVE, Objects.requireNonNull(alternative, "alternative"));
    }

    /**
     * Sets the significance level, for the clusters and for the {@linkplain Result#conclusion conclusion}. A p-value
     * that is at most this is significant.
     *
     * @param alpha the level; the default is 0.05
     * @return a copy with this setting
     * @throws InputException unless the level is strictly between 0 and 1
     */
    public Options alpha(double alpha) {
        return with(StudyOptions.ALPHA, alpha);
    }

    /**
     * Chooses how the clusters allow for testing every feature. It changes which features are labelled, and not the
     * attributes that hold p-values.
     *
     * @param correction the correction; the default is {@link Correction#NONE}
     * @return a copy with this setting
     */
    public Options correction(Correction correction) {
        return with(StudyOptions.CORRECTION, Objects.requireNonNull(correction, "correction"));
    }

    /**
     * Chooses whether {@link Moraine#panel panel} links observations over space, over time, over both or over neither.
     *
     * @param dependence what is linked; the default is {@link Dependence#BOTH}
     * @return a copy with this setting
     */
    public Options dependence(Dependence dependence) {
        return with(PanelOptions.DEPENDENCE, Objects.requireNonNull(dependence, "dependence"));
    }

    /**
     * Chooses whether the permutation test of {@link Moraine#panel panel} moves each feature's whole series or shuffles
     * each period by itself. The latter rejects too often when series persist over time.
     *
     * @param shuffle what is moved; the default is {@link Shuffle#UNIT}
     * @return a copy with this setting
     */
    public Options shuffle(Shuffle shuffle) {
        return with(PanelOptions.SHUFFLE, Objects.requireNonNull(shuffle, "shuffle"));
    }

    /**
     * Puts a text before the name of each new attribute, so that {@code "A_"} turns {@code LISA} into {@code A_LISA}.
     * By default there is none.
     *
     * @param prefix the text, with any separator
     * @return a copy with this setting
     */
    public Options prefix(String prefix) {
        return with(StudyOptions.PREFIX, Objects.requireNonNull(prefix, "prefix"));
    }

    /**
     * Limits the threads of an analysis. Results do not depend on their number.
     *
     * @param count the most threads to use; the default is the number of processors
     * @return a copy with this setting
     * @throws InputException unless the count is from 1 to 1,024
     */
    public Options threads(int count) {
        return with(CommonOptions.THREADS, (long) count);
    }

    /**
     * Sets a listener that hears how far an analysis is, and can cancel it. A cancelled analysis throws
     * {@link java.util.concurrent.CancellationException}.
     *
     * @param progress the listener; the default is {@link Progress#NONE}
     * @return a copy with this setting
     */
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
