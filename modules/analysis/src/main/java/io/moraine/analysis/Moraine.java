package io.moraine.analysis;

import io.moraine.InputException;
import io.moraine.analysis.internal.method.Analysis;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Study;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.CrossSummary;
import io.moraine.statistics.GearySummary;
import io.moraine.statistics.GetisSummary;
import io.moraine.statistics.MoranRoutes;
import io.moraine.statistics.MoranSummary;
import io.moraine.statistics.PanelSummary;
import io.moraine.statistics.ResidualSummary;
import java.util.List;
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
        return Analysis.MORAN
                .run(Layer.of(features), options.request().with(Settings.FIELD, field))
                .as(MoranSummary.class);
    }

    /** Global and local Geary's C: how different are neighbours? */
    public static Result<GearySummary> geary(SimpleFeatureCollection features, String field, Options options) {
        return Analysis.GEARY
                .run(Layer.of(features), options.request().with(Settings.FIELD, field))
                .as(GearySummary.class);
    }

    /** Getis–Ord G, Gi and Gi*: where do high or low values gather? */
    public static Result<GetisSummary> getis(SimpleFeatureCollection features, String field, Options options) {
        return Analysis.GETIS
                .run(Layer.of(features), options.request().with(Settings.FIELD, field))
                .as(GetisSummary.class);
    }

    /** Global and local spatial cross-correlation: does x here go with y next door, and the reverse? */
    public static Result<CrossSummary> cross(SimpleFeatureCollection features, String x, String y, Options options) {
        return Analysis.CROSS
                .run(Layer.of(features), options.request().with(Settings.X, x).with(Settings.Y, y))
                .as(CrossSummary.class);
    }

    /** Regresses y on the regressors and tests the residuals. The table "coefficients" has the estimates. */
    public static Result<ResidualSummary> residuals(
            SimpleFeatureCollection features, String y, List<String> regressors, Options options) {
        return Analysis.RESIDUALS
                .run(
                        Layer.of(features),
                        options.request().with(Settings.RESPONSE, y).with(Settings.REGRESSORS, regressors))
                .as(ResidualSummary.class);
    }

    /** Autocorrelation against distance, in the table "correlogram". */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String field, Options options) {
        return Analysis.CORRELOGRAM
                .run(Layer.of(features), options.request().with(Settings.FIELD, field))
                .as(CorrelogramSummary.class);
    }

    /** Cross-correlation against distance, in the table "correlogram". */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String x, String y, Options options) {
        return Analysis.CORRELOGRAM
                .run(
                        Layer.of(features),
                        options.request().with(Settings.FIELD, x).with(Settings.SECOND_FIELD, y))
                .as(CorrelogramSummary.class);
    }

    /** Space-time cross-correlation of wide columns: "GDP" stands for GDP2014, GDP2015 and so on. */
    public static Result<PanelSummary> panel(SimpleFeatureCollection features, String x, String y, Options options) {
        return Analysis.PANEL
                .run(Layer.of(features), options.request().with(Settings.X, x).with(Settings.Y, y))
                .as(PanelSummary.class);
    }

    /** Space-time cross-correlation of a long table, which has a row for each {@link Options#id id} and time. */
    public static Result<PanelSummary> panel(
            SimpleFeatureCollection features,
            SimpleFeatureCollection table,
            String time,
            String x,
            String y,
            Options options) {
        return Analysis.PANEL
                .run(
                        Layer.of(features),
                        options.request()
                                .with(Request.Table.PANEL, table)
                                .with(Settings.TIME, time)
                                .with(Settings.X, x)
                                .with(Settings.Y, y))
                .as(PanelSummary.class);
    }

    /** Ranks candidate weights by how well Moran's scatterplot fits its line, in the table "candidates". */
    public static Result<CompareSummary> compare(
            SimpleFeatureCollection features, String field, List<String> candidates, Options options) {
        return Analysis.COMPARE
                .run(
                        Layer.of(features),
                        options.request().with(Settings.FIELD, field).with(Settings.CANDIDATES, candidates))
                .as(CompareSummary.class);
    }

    /** Describes the weights. The table "links" has a line for each, unless every pair is linked. */
    public static Result<NeighbourSummary> weights(SimpleFeatureCollection features, Options options) {
        return Analysis.WEIGHTS.run(Layer.of(features), options.request()).as(NeighbourSummary.class);
    }

    /** Measures the power of the paper's panel test on these features, in the table "power". */
    public static Result<SimulationSummary> simulate(SimpleFeatureCollection features, Options options) {
        return Analysis.SIMULATE.run(Layer.of(features), options.request()).as(SimulationSummary.class);
    }

    /** The four routes to Moran's I of Chen (2013), for at most 2,000 features. */
    public static MoranRoutes moranRoutes(SimpleFeatureCollection features, String field, Options options) {
        Study study = Study.withWeights(Layer.of(features), options.request(), List.of(field));
        int n = study.size();
        if (n > MOST_FOR_ROUTES) {
            throw new InputException("The four routes use explicit matrices and take at most "
                    + Words.count(MOST_FOR_ROUTES, "feature") + ". Use moran for larger layers.");
        }
        return MoranRoutes.of(
                study.values(0),
                IntStream.range(0, n)
                        .mapToObj(i -> Vectors.of(n, j -> study.matrix().weight(i, j)))
                        .toArray(double[][]::new));
    }
}
