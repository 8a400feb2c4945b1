package io.moraine.analysis;

import static io.moraine.analysis.internal.study.StudyOptions.FIELD;
import static io.moraine.analysis.internal.study.StudyOptions.X;
import static io.moraine.analysis.internal.study.StudyOptions.Y;

import io.moraine.InputException;
import io.moraine.analysis.internal.indices.IndexSeries;
import io.moraine.analysis.internal.method.compare.CompareAnalysis;
import io.moraine.analysis.internal.method.correlogram.CorrelogramAnalysis;
import io.moraine.analysis.internal.method.cross.CrossAnalysis;
import io.moraine.analysis.internal.method.emerging.EmergingAnalysis;
import io.moraine.analysis.internal.method.geary.GearyAnalysis;
import io.moraine.analysis.internal.method.getis.GetisAnalysis;
import io.moraine.analysis.internal.method.joins.JoinsAnalysis;
import io.moraine.analysis.internal.method.lee.LeeAnalysis;
import io.moraine.analysis.internal.method.losh.LoshAnalysis;
import io.moraine.analysis.internal.method.map.MapAnalysis;
import io.moraine.analysis.internal.method.moran.MoranAnalysis;
import io.moraine.analysis.internal.method.panel.PanelAnalysis;
import io.moraine.analysis.internal.method.residuals.ResidualAnalysis;
import io.moraine.analysis.internal.method.simulate.SimulationAnalysis;
import io.moraine.analysis.internal.method.transitions.TransitionsAnalysis;
import io.moraine.analysis.internal.method.weights.WeightsAnalysis;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.summary.IndicesSummary;
import io.moraine.analysis.summary.MapSummary;
import io.moraine.analysis.support.Limits;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.EmergingSummary;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.JoinSummary;
import io.moraine.statistics.LeeSummary;
import io.moraine.statistics.LoshSummary;
import io.moraine.statistics.MoranRoutes;
import io.moraine.statistics.MoranSummary;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.ResidualSummary;
import io.moraine.statistics.TransitionSummary;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * Spatial autocorrelation and cross-correlation of GeoTools features.
 *
 * <pre>{@code
 * Result<MoranSummary> result = Moraine.moran(provinces, "GRP_PC", Options.defaults().weights("knn:5"));
 * }</pre>
 *
 * <p>Every method leaves its input unchanged, is safe to call from several threads, gives the same result for the same
 * input, and throws {@link io.moraine.InputException} for bad data or options.
 */
public final class Moraine {
    private static final int MOST_FOR_ROUTES = 2000;

    private Moraine() {}

    /** Global and local Moran's I, with default options. */
    public static Result<MoranSummary> moran(SimpleFeatureCollection features, String field) {
        return moran(features, field, Options.defaults());
    }

    /** Global and local Moran's I: do neighbours have similar values, and where? */
    public static Result<MoranSummary> moran(SimpleFeatureCollection features, String field, Options options) {
        return run(MoranAnalysis.METHOD, MoranSummary.class, features, single(field, options));
    }

    /** Moran's I of several fields, in each of their periods and under each of the weights, in the table "indices". */
    public static Result<IndicesSummary> moran(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(MoranAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /** Global and local Geary's C: how different are neighbours? */
    public static Result<GearySummary> geary(SimpleFeatureCollection features, String field, Options options) {
        return run(GearyAnalysis.METHOD, GearySummary.class, features, single(field, options));
    }

    /** Geary's C of several fields, in each of their periods and under each of the weights, in the table "indices". */
    public static Result<IndicesSummary> geary(SimpleFeatureCollection features, List<String> fields, Options options) {
        if (required(options).request().get(GearyAnalysis.JOINT)) {
            throw new InputException(
                    "With {--joint} there is one index and no table of them. Call Moraine.jointGeary.");
        }
        return run(GearyAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /** Geary's C of several fields, or periods, as one: are neighbours alike in them together? */
    public static Result<GearySummary> jointGeary(
            SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(
                GearyAnalysis.METHOD,
                GearySummary.class,
                features,
                several(fields, options).with(GearyAnalysis.JOINT, true));
    }

    /**
     * Join counts, in the table "joins": do neighbours belong to the same class, and where? The option "class" picks
     * out one.
     */
    public static Result<JoinSummary> joins(SimpleFeatureCollection features, String field, Options options) {
        return joins(features, List.of(Objects.requireNonNull(field, "field")), options);
    }

    /** Co-location: the join counts of the features in which several fields of 0 and 1 are all 1. */
    public static Result<JoinSummary> joins(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(
                JoinsAnalysis.METHOD,
                JoinSummary.class,
                features,
                required(options).withAll(JoinsAnalysis.FIELDS, Objects.requireNonNull(fields, "fields")));
    }

    /** Local spatial heteroscedasticity: where do values vary more than elsewhere? */
    public static Result<LoshSummary> losh(SimpleFeatureCollection features, String field, Options options) {
        return run(LoshAnalysis.METHOD, LoshSummary.class, features, withField(field, options));
    }

    /** Global and local Lee's L: do two fields form the same spatial pattern? */
    public static Result<LeeSummary> lee(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(LeeAnalysis.METHOD, LeeSummary.class, features, withPair(X, x, y, options));
    }

    /** Getis–Ord G, Gi and Gi*: where do high or low values gather? */
    public static Result<GetisSummary> getis(SimpleFeatureCollection features, String field, Options options) {
        return run(GetisAnalysis.METHOD, GetisSummary.class, features, single(field, options));
    }

    /**
     * Getis–Ord G of several fields, in each of their periods and under each of the weights, in the table "indices".
     */
    public static Result<IndicesSummary> getis(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(GetisAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /** Global and local spatial cross-correlation: does x here go with y next door, and the reverse? */
    public static Result<CrossSummary> cross(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(CrossAnalysis.METHOD, CrossSummary.class, features, withPair(X, x, y, options));
    }

    /** Regresses y on the regressors and tests the residuals. The table "coefficients" has the estimates. */
    public static Result<ResidualSummary> residuals(
            SimpleFeatureCollection features, String y, List<String> regressors, Options options) {
        return run(
                ResidualAnalysis.METHOD,
                ResidualSummary.class,
                features,
                required(options)
                        .with(Y, Objects.requireNonNull(y, "y"))
                        .withAll(ResidualAnalysis.REGRESSORS, Objects.requireNonNull(regressors, "regressors")));
    }

    /** Autocorrelation against distance, in the table "correlogram". */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String field, Options options) {
        return run(CorrelogramAnalysis.METHOD, CorrelogramSummary.class, features, withField(field, options));
    }

    /** Cross-correlation against distance, in the table "correlogram". */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String x, String y, Options options) {
        return run(CorrelogramAnalysis.METHOD, CorrelogramSummary.class, features, withPair(FIELD, x, y, options));
    }

    /** Space-time cross-correlation of wide columns: "GDP" stands for GDP2014, GDP2015 and so on. */
    public static Result<PanelSummary> panel(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(PanelAnalysis.METHOD, PanelSummary.class, features, withPair(X, x, y, options));
    }

    /** Space-time cross-correlation of a long table, which has a row for each {@link Options#id id} and time. */
    public static Result<PanelSummary> panel(
            SimpleFeatureCollection features,
            SimpleFeatureCollection table,
            String time,
            String x,
            String y,
            Options options) {
        return panel(features, x, y, required(options).periods(table, time));
    }

    /**
     * Moves between quadrants and classes over time, in the tables "moves" and "markov". The field has periods, as for
     * {@link #panel}, or is a pattern.
     */
    public static Result<TransitionSummary> transitions(
            SimpleFeatureCollection features, String field, Options options) {
        return run(TransitionsAnalysis.METHOD, TransitionSummary.class, features, withField(field, options));
    }

    /** The pattern of each feature's hot and cold spots over time. The field is as for {@link #transitions}. */
    public static Result<EmergingSummary> emerging(SimpleFeatureCollection features, String field, Options options) {
        return run(EmergingAnalysis.METHOD, EmergingSummary.class, features, withField(field, options));
    }

    /** Ranks candidate weights by how well Moran's scatterplot fits its line, in the table "candidates". */
    public static Result<CompareSummary> compare(
            SimpleFeatureCollection features, String field, List<String> candidates, Options options) {
        return run(
                CompareAnalysis.METHOD,
                CompareSummary.class,
                features,
                withField(field, options)
                        .withText(CompareAnalysis.CANDIDATES, Objects.requireNonNull(candidates, "candidates")));
    }

    /** Puts a field into classes, for a choropleth and its style. The option "classes" says how. */
    public static Result<MapSummary> map(SimpleFeatureCollection features, String field, Options options) {
        return run(MapAnalysis.METHOD, MapSummary.class, features, withField(field, options));
    }

    /** Describes the weights. The table "links" has a line for each, unless every pair is linked. */
    public static Result<NeighbourSummary> weights(SimpleFeatureCollection features, Options options) {
        return run(WeightsAnalysis.METHOD, NeighbourSummary.class, features, options);
    }

    /** Measures the power of the paper's panel test on these features, in the table "power". */
    public static Result<SimulationSummary> simulate(SimpleFeatureCollection features, Options options) {
        return run(SimulationAnalysis.METHOD, SimulationSummary.class, features, options);
    }

    /**
     * Runs any method by the name of its command, with every option, its fields too, given through {@link Options#set}.
     * This is for programs that are built from {@code moraine describe}.
     */
    public static Result<?> run(String method, SimpleFeatureCollection features, Options options) {
        Method<?> found = Methods.find(Objects.requireNonNull(method, "method"))
                .orElseThrow(() -> new InputException("There is no method '" + method + "'. The methods are: "
                        + String.join(
                                ", ", Methods.all().stream().map(Method::name).toList()) + "."));
        return run(found, Object.class, features, options);
    }

    private static Options required(Options options) {
        return Objects.requireNonNull(options, "options");
    }

    private static Options withField(String field, Options options) {
        return required(options).with(FIELD, Objects.requireNonNull(field, "field"));
    }

    private static Options withPair(Option<String> first, String x, String y, Options options) {
        return required(options).with(first, Objects.requireNonNull(x, "x")).with(Y, Objects.requireNonNull(y, "y"));
    }

    private static Options single(String field, Options options) {
        return withField(field, options).with(Request.Mode.SINGLE);
    }

    private static Options several(List<String> fields, Options options) {
        return required(options)
                .withAll(IndexSeries.FIELDS, Objects.requireNonNull(fields, "fields"))
                .with(Request.Mode.TABLE);
    }

    private static <S> Result<S> run(
            Method<?> method, Class<S> summary, SimpleFeatureCollection features, Options options) {
        Request request = required(options).request();
        Layer layer = Options.layer(features, "features");
        return DefaultResult.of(method.run(layer, request, Limits.DEFAULT, options.progress()), summary);
    }

    /** The four routes to Moran's I of Chen (2013), for at most 2,000 features. */
    public static MoranRoutes moranRoutes(SimpleFeatureCollection features, String field, Options options) {
        Request request = withField(field, options).request();
        Layer layer = Options.layer(features, "features");
        Study study = RunContext.run(Limits.DEFAULT, request.workers(options.progress()), context -> StudyBuilder.read(
                        layer, request, context, List.of(FIELD))
                .weigh()
                .build());
        int n = study.size();
        if (n > MOST_FOR_ROUTES) {
            throw new InputException("The four routes use explicit matrices and take at most "
                    + Formatting.count(MOST_FOR_ROUTES, "feature") + ". Use moran for larger layers.");
        }
        return MoranRoutes.of(
                study.values(0),
                IntStream.range(0, n)
                        .mapToObj(i -> Vectors.of(n, j -> study.weights().weight(i, j)))
                        .toArray(double[][]::new));
    }
}
