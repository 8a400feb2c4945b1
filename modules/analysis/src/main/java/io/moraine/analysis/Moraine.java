package io.moraine.analysis;

import static io.moraine.analysis.internal.study.StudyOptions.FIELD;
import static io.moraine.analysis.internal.study.StudyOptions.X;
import static io.moraine.analysis.internal.study.StudyOptions.Y;

import io.moraine.InputException;
import io.moraine.analysis.internal.indices.IndexTableDriver;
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
 * Runs analyses of spatial autocorrelation and cross-correlation on GeoTools features.
 *
 * <pre>{@code
 * Result<MoranSummary> result = Moraine.moran(features, "GRP_PC", Options.defaults().weights("knn:5"));
 * double index = result.summary().moranI();
 * SimpleFeatureCollection withClusters = result.features();
 * System.out.println(result.finding());
 * }</pre>
 *
 * <p>Each analysis takes the features, the names of its fields and {@link Options}, and returns a {@link Result}. It
 * leaves its input unchanged, opens no file, is safe to call from several threads, and gives the same result for the
 * same input. The {@linkplain io.moraine.analysis package page} says which method answers which question, and what
 * becomes of missing values and of features without neighbours.
 *
 * <p>Every method throws {@link InputException} for bad data or options, {@link NullPointerException} for a null
 * argument, and {@link java.util.concurrent.CancellationException} once its {@linkplain Options#progress progress} is
 * cancelled.
 */
public final class Moraine {
    private static final int MOST_FOR_ROUTES = 2000;

    private Moraine() {}

    /**
     * Computes global and local Moran's I with {@linkplain Options#defaults default options}. The attributes and the
     * table are those of {@link #moran(SimpleFeatureCollection, String, Options)}.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @return the result, whose summary has the global index and its tests
     * @throws InputException if the data or the options cannot be used, or if the field has several periods
     */
    public static Result<MoranSummary> moran(SimpleFeatureCollection features, String field) {
        return moran(features, field, Options.defaults());
    }

    /**
     * Computes global and local Moran's I (LISA), which tell whether neighbours have similar values, and where.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code STD} and {@code LAG}: the standard score and its spatial lag, which are the axes of the Moran
     *       scatterplot.
     *   <li>{@code LISA}, {@code LISA_Z} and {@code LISA_P}: the local index, its z-score and its p-value.
     *   <li>{@code LISA_Q}: that p-value after the Benjamini–Hochberg adjustment.
     *   <li>{@code QUADRANT}: {@code H-H}, {@code L-H}, {@code L-L} or {@code H-L}, for a high or low value of the
     *       feature and then of its neighbours.
     *   <li>{@code CLUSTER}: one of those four labels where the local test is significant, and otherwise {@code NS}.
     *       Its second letter follows the tail that rejected, so it can differ from that of the quadrant.
     * </ul>
     *
     * <p>The table "indices" has the global index in a single row.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the global index and its tests
     * @throws InputException if the data or the options cannot be used, or if they ask for several periods or weights,
     *     which need the method that takes a list
     */
    public static Result<MoranSummary> moran(SimpleFeatureCollection features, String field, Options options) {
        return run(MoranAnalysis.METHOD, MoranSummary.class, features, single(field, options));
    }

    /**
     * Computes Moran's I of several fields, in each of their periods and under each of the weights. To give several
     * weights, use {@code options.set("weights", "queen", "knn:5")}.
     *
     * <p>The table "indices" has a row for each combination: {@code FIELD}, {@code PERIOD}, {@code WEIGHTS} and
     * {@code N} say what was tested; {@code INDEX}, {@code EXPECTED} and {@code SD} are the index and its moments under
     * randomisation; {@code Z} and {@code P} are the analytic test; and {@code P_PERM} is the permutation p-value. The
     * rows are separate tests, with no correction for their number.
     *
     * <p>For each row the features get the local index, its p-value and the cluster. Their names end in whatever tells
     * the rows apart, as in {@code LISA_2014}, {@code P_2014} and {@code CLUST_2014}, or {@code LISA_W2} for the second
     * weights. In a layer that repeats each region, every row gets the result of its own period.
     *
     * @param features the features to analyse
     * @param fields the names of numeric fields or of variables with periods, or patterns such as {@code "19*"}
     * @param options the weights, the tests and any other options
     * @return the result, whose summary counts the tests and the significant ones
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<IndicesSummary> moran(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(MoranAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /**
     * Computes global and local Geary's C, which tell how much neighbours differ. Small values mean that they are
     * alike.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code GEARY} and {@code GEARY_P}: the local statistic and its p-value.
     *   <li>{@code CLUSTER}: {@code UNLIKE} where the statistic is significantly large. Where it is significantly
     *       small, {@code H-H} or {@code L-L}, or {@code ALIKE} if the value and the mean of its neighbours lie on
     *       opposite sides of the overall mean. Otherwise {@code NS}.
     * </ul>
     *
     * <p>The table "indices" has the global index in a single row.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the global index and its tests
     * @throws InputException if the data or the options cannot be used, or if they ask for several periods or weights,
     *     which need the method that takes a list
     */
    public static Result<GearySummary> geary(SimpleFeatureCollection features, String field, Options options) {
        return run(GearyAnalysis.METHOD, GearySummary.class, features, single(field, options));
    }

    /**
     * Computes Geary's C of several fields, in each of their periods and under each of the weights. The table "indices"
     * and the attributes are those of {@link #moran(SimpleFeatureCollection, List, Options)}, with {@code GEARY} in
     * place of {@code LISA}.
     *
     * @param features the features to analyse
     * @param fields the names of numeric fields or of variables with periods, or patterns such as {@code "19*"}
     * @param options the weights, the tests and any other options
     * @return the result, whose summary counts the tests and the significant ones
     * @throws InputException if the data or the options cannot be used, or if the option "joint" is set, which needs
     *     {@link #jointGeary}
     */
    public static Result<IndicesSummary> geary(SimpleFeatureCollection features, List<String> fields, Options options) {
        if (required(options).request().get(GearyAnalysis.JOINT)) {
            throw new InputException(
                    "With {--joint} there is one index and no table of them. Call Moraine.jointGeary.");
        }
        return run(GearyAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /**
     * Computes one multivariate Geary's C of several fields or periods, which tells whether neighbours are alike in
     * them together.
     *
     * <p>The features get the local statistic {@code GEARY}, its p-value {@code GEARY_P}, and {@code CLUSTER}, which is
     * {@code ALIKE} or {@code UNLIKE} where that is significant and otherwise {@code NS}. There are no tables.
     *
     * @param features the features to analyse
     * @param fields the names of numeric fields or of variables with periods, or patterns such as {@code "19*"}
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the joint index and its tests
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<GearySummary> jointGeary(
            SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(
                GearyAnalysis.METHOD,
                GearySummary.class,
                features,
                several(fields, options).with(GearyAnalysis.JOINT, true));
    }

    /**
     * Counts the joins, or pairs of neighbours, within and between classes, which tells whether neighbours belong to
     * the same class, and where. {@link MethodOption#joinClass} tests one class against the rest.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code JOINS}: the number of neighbours in the feature's own class.
     *   <li>{@code JOINS_P}: the exact chance of that many or more.
     *   <li>{@code CLUSTER}: the class twice, such as {@code forest-forest}, where that is significant; {@code OTHER}
     *       outside a chosen class; and otherwise {@code NS}.
     * </ul>
     *
     * <p>The table "joins" has a row for each pair of classes {@code A} and {@code B}, with {@code COUNT},
     * {@code EXPECTED}, {@code VARIANCE}, {@code Z}, {@code P} and {@code P_PERM}.
     *
     * @param features the features to analyse
     * @param field the name of a field of text or numbers, with up to 1,000 classes
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the joins within classes and their tests
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<JoinSummary> joins(SimpleFeatureCollection features, String field, Options options) {
        return joins(features, List.of(Objects.requireNonNull(field, "field")), options);
    }

    /**
     * Tests co-location, by counting the joins between features in which several fields are all 1. The attributes and
     * the table are those of {@link #joins(SimpleFeatureCollection, String, Options)}, and a list of one field is the
     * same as calling that method.
     *
     * @param features the features to analyse
     * @param fields the names of fields that hold 0 and 1
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has those joins and their tests
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<JoinSummary> joins(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(
                JoinsAnalysis.METHOD,
                JoinSummary.class,
                features,
                required(options).withAll(JoinsAnalysis.FIELDS, Objects.requireNonNull(fields, "fields")));
    }

    /**
     * Computes local spatial heteroscedasticity (LOSH), which tells where values vary more than elsewhere. It has no
     * global test, and draws no permutations.
     *
     * <p>The features get the statistic {@code LOSH}, its p-value {@code LOSH_P} from a χ² distribution, and
     * {@code CLUSTER}, which is {@code VARIED} where that is significant and otherwise {@code NS}. There are no tables.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the weights, the tests and any other options
     * @return the result, with the local tests in its features
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<LoshSummary> losh(SimpleFeatureCollection features, String field, Options options) {
        return run(LoshAnalysis.METHOD, LoshSummary.class, features, withField(field, options));
    }

    /**
     * Computes global and local Lee's L, which tell whether two fields form the same spatial pattern.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code LEE} and {@code LEE_P}: the local statistic and its p-value.
     *   <li>{@code QUADRANT}: whether the neighbours' x, and then their y, is high or low, as in {@code H-L}. The
     *       feature's own values play no part.
     *   <li>{@code CLUSTER}: the quadrant where the local test is significant, and otherwise {@code NS}.
     * </ul>
     *
     * @param features the features to analyse
     * @param x the name of the first numeric field
     * @param y the name of the second numeric field
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the global index and its tests
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<LeeSummary> lee(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(LeeAnalysis.METHOD, LeeSummary.class, features, withPair(X, x, y, options));
    }

    /**
     * Computes the Getis–Ord G, Gi and Gi*, which tell where high or low values gather. The local test is that of Gi
     * unless {@link MethodOption#star} is set.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code GETIS}: the feature's part of the global index. It is null if the field has negative values.
     *   <li>{@code GI_Z} and {@code GISTAR_Z}: the z-scores of Gi, which leaves the feature itself out, and of Gi*,
     *       which counts it.
     *   <li>{@code GI_P}: the p-value of the local test.
     *   <li>{@code CLUSTER}: {@code HOT} or {@code COLD} where that is significant, and otherwise {@code NS}.
     * </ul>
     *
     * <p>The table "indices" has the global index in a single row.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the global G and its tests
     * @throws InputException if the data or the options cannot be used, or if they ask for several periods or weights,
     *     which need the method that takes a list
     */
    public static Result<GetisSummary> getis(SimpleFeatureCollection features, String field, Options options) {
        return run(GetisAnalysis.METHOD, GetisSummary.class, features, single(field, options));
    }

    /**
     * Computes the Getis–Ord G of several fields, in each of their periods and under each of the weights. The table
     * "indices" and the attributes are those of {@link #moran(SimpleFeatureCollection, List, Options)}, with
     * {@code GI_Z} in place of {@code LISA}, or {@code GISTAR_Z} with {@link MethodOption#star}.
     *
     * @param features the features to analyse
     * @param fields the names of numeric fields or of variables with periods, or patterns such as {@code "19*"}
     * @param options the weights, the tests and any other options
     * @return the result, whose summary counts the tests and the significant ones
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<IndicesSummary> getis(SimpleFeatureCollection features, List<String> fields, Options options) {
        return run(GetisAnalysis.METHOD, IndicesSummary.class, features, several(fields, options));
    }

    /**
     * Computes global and local spatial cross-correlation, which tell whether x in a feature goes with y in its
     * neighbours, and the reverse.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code STD_X}, {@code STD_Y}, {@code LAG_X} and {@code LAG_Y}: the standard scores and their spatial lags.
     *   <li>{@code LSCI_XY}, {@code P_XY}, {@code QUAD_XY} and {@code CLUST_XY}: the local index of the feature's x
     *       with its neighbours' y, with its p-value, quadrant and cluster.
     *   <li>{@code LSCI_YX}, {@code P_YX}, {@code QUAD_YX} and {@code CLUST_YX}: the same for the feature's y with its
     *       neighbours' x.
     *   <li>{@code AGREE}: 1 where the two quadrants are the same, and otherwise 0.
     * </ul>
     *
     * @param features the features to analyse
     * @param x the name of the first numeric field
     * @param y the name of the second numeric field
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the global index and its tests
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<CrossSummary> cross(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(CrossAnalysis.METHOD, CrossSummary.class, features, withPair(X, x, y, options));
    }

    /**
     * Fits a linear regression with an intercept by least squares, and tests its residuals for spatial autocorrelation.
     * {@link Options#per}, {@link Options#log}, {@link Options#logit} and {@link Options#minus} act on y alone, and
     * {@link MethodOption#logX} on the regressors.
     *
     * <p>The features get the fitted value {@code FITTED}, the residual {@code RESID} and the standardised residual
     * {@code RESID_STD}, and then the attributes of {@link #moran(SimpleFeatureCollection, String, Options) moran} for
     * the residuals. The table "coefficients" has a row for each {@code TERM}, with {@code ESTIMATE},
     * {@code STD_ERROR}, {@code T} and {@code P}.
     *
     * @param features the features to analyse
     * @param y the name of the numeric field to explain
     * @param regressors the names of one or more numeric fields that explain it
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the fit and the tests of the residuals
     * @throws InputException if the data or the options cannot be used
     */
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

    /**
     * Computes autocorrelation against distance, which tells how far it reaches. It takes no weights:
     * {@link MethodOption#from}, {@link MethodOption#to} and {@link MethodOption#step} set the distances.
     *
     * <p>The features get no attributes. The table "correlogram" has a row for each distance, with these columns:
     *
     * <ul>
     *   <li>{@code R} and {@code PAIRS}: the distance, in kilometres for longitude and latitude, and the ordered pairs
     *       within it.
     *   <li>{@code ACF}, {@code PACF}, {@code GEARY} and {@code GETIS}: the cumulative autocorrelation function, its
     *       partial function, and Geary's and Getis's functions. Each has a density in a column whose name ends in
     *       {@code _DENS}, and {@code RATIO} is that of {@code ACF_DENS} to {@code PACF_DENS}.
     *   <li>{@code RING_I}, {@code RING_Z} and {@code RING_P}: Moran's I of the pairs in that ring alone, its z-score,
     *       and its p-value corrected for all the distances.
     *   <li>With permutations, {@code ACF_P}: the corrected p-value of all pairs within the distance; and
     *       {@code ACF_LO}, {@code ACF_HI}, {@code DENS_LO} and {@code DENS_HI}: the pointwise envelopes of {@code ACF}
     *       and its density.
     * </ul>
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the tests, the way to measure distances and any other options
     * @return the result, with the curves in its table
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String field, Options options) {
        return run(CorrelogramAnalysis.METHOD, CorrelogramSummary.class, features, withField(field, options));
    }

    /**
     * Computes the cross-correlation of two fields against distance. The table "correlogram" has the columns of
     * {@link #correlogram(SimpleFeatureCollection, String, Options)}, in which {@code ACF} and {@code RING_I} now
     * correlate x with y, while {@code GEARY} and {@code GETIS} describe x alone.
     *
     * @param features the features to analyse
     * @param x the name of the first numeric field
     * @param y the name of the second numeric field
     * @param options the tests, the way to measure distances and any other options
     * @return the result, with the curves in its table
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<CorrelogramSummary> correlogram(
            SimpleFeatureCollection features, String x, String y, Options options) {
        return run(CorrelogramAnalysis.METHOD, CorrelogramSummary.class, features, withPair(FIELD, x, y, options));
    }

    /**
     * Computes the cross-correlation of two variables over space and time. The periods come from wide columns, where
     * {@code "GDP"} stands for {@code GDP2014}, {@code GDP2015} and so on, or from {@link Options#periods}. Its own
     * options are {@link Options#dependence}, {@link Options#shuffle}, {@link MethodOption#lag} and
     * {@link MethodOption#dropUnbalanced}.
     *
     * <p>With the default dependence, the features get attributes of the same names as from {@link #cross cross}. Here
     * {@code LSCI_XY} and {@code LSCI_YX} are each feature's part of the index, and the scores and lags are means over
     * time. A cluster may also be {@code ALIKE} or {@code UNLIKE}, where the feature and its neighbours swing together
     * or apart. The table "periods" has the ordinary indices of each {@code PERIOD}: {@code PEARSON}, {@code SCI},
     * {@code PARTIAL}, {@code R2_XY} and {@code R2_YX}.
     *
     * @param features the features to analyse
     * @param x the name of the first variable, without its period
     * @param y the name of the second variable, without its period
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the index over all periods and its tests
     * @throws InputException if the data or the options cannot be used, as by default when a feature lacks a period
     */
    public static Result<PanelSummary> panel(SimpleFeatureCollection features, String x, String y, Options options) {
        return run(PanelAnalysis.METHOD, PanelSummary.class, features, withPair(X, x, y, options));
    }

    /**
     * Computes the cross-correlation over space and time of two fields of a long table. This is short for
     * {@link #panel(SimpleFeatureCollection, String, String, Options)} with {@code options.periods(table, time)}, and
     * gives the same attributes and table.
     *
     * @param features the regions, each once
     * @param table a table with a row for each region and period
     * @param time the name of the field of the table that holds the period
     * @param x the name of the first numeric field
     * @param y the name of the second numeric field
     * @param options the options, which must include the {@linkplain Options#id id} that matches rows to regions
     * @return the result, whose summary has the index over all periods and its tests
     * @throws InputException if the data or the options cannot be used, as by default when a feature lacks a period
     */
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
     * Follows how features move over time between the quadrants of the Moran scatterplot and between classes of value,
     * and tests whether the moves between classes depend on the neighbours. {@link MethodOption#quantiles} sets the
     * classes.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code QUAD_FIRST}, {@code QUAD_LAST} and {@code MOVE_TYPE}: the quadrants in the first and the last
     *       period, and the type of the move between them.
     *   <li>{@code PATH_LEN}: the length of the feature's path through the scatterplot, divided by the mean length.
     *   <li>{@code TORTUOSITY}: the length of the path divided by the distance between its ends, so that 1 is straight.
     * </ul>
     *
     * <p>The table "moves" counts the moves between quadrants in successive periods, in {@code FROM}, {@code TO},
     * {@code COUNT}, {@code PROB} and {@code TYPE}. The table "markov" counts those between classes for each
     * {@code LAG_CLASS} of the neighbours, in {@code FROM}, {@code TO}, {@code COUNT} and {@code PROB}, beside the
     * {@code POOLED} probability.
     *
     * @param features the features to analyse
     * @param field a variable with periods: the name of wide columns without their period, a pattern such as
     *     {@code "19*"}, or a field of the {@linkplain Options#periods long table}
     * @param options the weights, the tests and any other options
     * @return the result, whose summary describes the moves and has their test
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<TransitionSummary> transitions(
            SimpleFeatureCollection features, String field, Options options) {
        return run(TransitionsAnalysis.METHOD, TransitionSummary.class, features, withField(field, options));
    }

    /**
     * Finds the hot and cold spots of each period by Gi*, and names the pattern of each feature over time. It has no
     * global test. Its own options are {@link MethodOption#lag} and {@link MethodOption#window}.
     *
     * <p>The features get these attributes:
     *
     * <ul>
     *   <li>{@code PATTERN}: a label such as {@code NEW_HOT} or {@code PERSISTENT_COLD}, or {@code NONE}.
     *   <li>{@code HOT_SHARE} and {@code COLD_SHARE}: the shares of the feature's periods that are hot and that are
     *       cold.
     *   <li>{@code TREND_Z} and {@code TREND_P}: the Mann–Kendall z-score of its series of Gi*, and the p-value of a
     *       test for a trend, which is not computed from that z-score.
     * </ul>
     *
     * <p>The table "periods" has the counts {@code N}, {@code HOT} and {@code COLD} for each {@code PERIOD}. The table
     * "bins" has {@code GISTAR_Z}, {@code P} and {@code SPOT} for each {@code ID} and {@code PERIOD}.
     *
     * @param features the features to analyse
     * @param field a variable with periods: the name of wide columns without their period, a pattern such as
     *     {@code "19*"}, or a field of the {@linkplain Options#periods long table}
     * @param options the weights, the tests and any other options
     * @return the result, with the patterns in its features
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<EmergingSummary> emerging(SimpleFeatureCollection features, String field, Options options) {
        return run(EmergingAnalysis.METHOD, EmergingSummary.class, features, withField(field, options));
    }

    /**
     * Ranks candidate weights by how well the Moran scatterplot fits its line. Weights that average over many features
     * fit well whatever the data, and a test under the winner overstates significance.
     *
     * <p>The features get no attributes. The table "candidates" has a row for each of the {@code WEIGHTS}, the best
     * first: {@code RANK}, {@code STD_ERROR} and {@code RSS} describe the fit; {@code NORM_RANK}, {@code JB} and
     * {@code JB_P} the normality of its residuals, by Jarque and Bera; {@code MORAN_I}, {@code Z} and {@code P} the
     * index and its analytic test; and {@code LINKS} and {@code ISOLATES} the weights.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param candidates two or more weights, each written as for {@link Options#weights(String)}
     * @param options the options for all candidates; any weights in them are replaced
     * @return the result, whose summary names the winners
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<CompareSummary> compare(
            SimpleFeatureCollection features, String field, List<String> candidates, Options options) {
        return run(
                CompareAnalysis.METHOD,
                CompareSummary.class,
                features,
                withField(field, options)
                        .withText(CompareAnalysis.CANDIDATES, Objects.requireNonNull(candidates, "candidates")));
    }

    /**
     * Puts the values of a field into classes, for a choropleth and its style. It needs no weights and tests nothing.
     *
     * <p>{@link MethodOption} has the schemes. By default, numbers get five quantiles, which are parted at 0 if both
     * signs are common, or natural breaks if ties leave fewer than four classes. Text gets a class for each value.
     *
     * <p>The features get the {@code VALUE} that was classed and its {@code CLASS}, counted from 1. With several
     * periods, the names end in the period. The table "classes" has {@code CLASS}, {@code FROM}, {@code TO} and
     * {@code COUNT}. Where each value is its own class, {@code CLASS} holds that value, and there is no {@code VALUE},
     * {@code FROM} or {@code TO}.
     *
     * @param features the features to analyse
     * @param field the name of a field of numbers or text, or of a variable with periods
     * @param options the scheme of classes and any other options
     * @return the result, whose summary has the breaks
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<MapSummary> map(SimpleFeatureCollection features, String field, Options options) {
        return run(MapAnalysis.METHOD, MapSummary.class, features, withField(field, options));
    }

    /**
     * Builds and describes weights, without analysing a field. {@link Result#spatialWeights} returns them for use in
     * other analyses.
     *
     * <p>The features get {@code NEIGHBOURS}, the number of their neighbours. The table "links" has a row for each
     * directed link, with {@code FROM}, {@code TO}, {@code WEIGHT} and, if the features have geometry, a line between
     * the centroids. {@code WEIGHT} is scaled only under {@linkplain Options#normalize row normalisation}. If links
     * were added, {@code ADDED} is 1 for those. The table is left out for weights of over ten million links that are
     * computed rather than stored, as distance decay is.
     *
     * @param features the features to link
     * @param options the weights and any other options
     * @return the result, whose summary counts the neighbours
     * @throws InputException if the data or the options cannot be used
     */
    public static Result<NeighbourSummary> weights(SimpleFeatureCollection features, Options options) {
        return run(WeightsAnalysis.METHOD, NeighbourSummary.class, features, options);
    }

    /**
     * Measures by simulation how often the permutation test of Fitriani and others finds a dependence that is there,
     * and one that is not. That test is the {@code pPermutation} of {@link #panel(SimpleFeatureCollection, String,
     * String, Options) panel}. {@link MethodOption} has the options that set the scenarios. By default there are 108,
     * each with 500 data sets, which can take minutes.
     *
     * <p>The features get no attributes. The table "power" has a row for each combination of {@code K}, {@code PHI} and
     * {@code RHO}, whose {@code DATA} is {@code generator}, and then a row of unrelated series for each {@code PHI},
     * whose {@code DATA} is {@code independent}. {@code REJ_UNIT} and {@code REJ_PERIOD} are the shares of data sets
     * rejected under each {@linkplain Options#shuffle shuffle}, and {@code MEAN_SCI} is the mean index.
     *
     * @param features the features on which data are simulated
     * @param options the weights, the tests and any other options
     * @return the result, whose summary has the false-positive rates
     * @throws InputException if the data or the options cannot be used, as with 0 permutations
     */
    public static Result<SimulationSummary> simulate(SimpleFeatureCollection features, Options options) {
        return run(SimulationAnalysis.METHOD, SimulationSummary.class, features, options);
    }

    /**
     * Runs any method by the name of its command, for programs that choose the method at run time. The fields are
     * options too, as in {@code options.set("field", "GRP_PC")}; the command {@code moraine describe} lists those of
     * each method.
     *
     * @param method one of {@code moran}, {@code geary}, {@code getis}, {@code joins}, {@code losh}, {@code cross},
     *     {@code lee}, {@code residuals}, {@code correlogram}, {@code panel}, {@code transitions}, {@code emerging},
     *     {@code compare}, {@code weights}, {@code map} and {@code simulate}
     * @param features the features to analyse
     * @param options the fields and all other options
     * @return the result, with the summary, attributes and tables of the typed method; {@code moran}, {@code geary} and
     *     {@code getis} give an {@link IndicesSummary} if several fields, periods or weights are asked for, unless
     *     Geary's C is joint
     * @throws InputException if the data or the options cannot be used, or if there is no such method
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
                .withAll(IndexTableDriver.FIELDS, Objects.requireNonNull(fields, "fields"))
                .with(Request.Mode.TABLE);
    }

    private static <S> Result<S> run(
            Method<?> method, Class<S> summary, SimpleFeatureCollection features, Options options) {
        Request request = required(options).request();
        Layer layer = Options.layer(features, "features");
        return DefaultResult.of(method.run(layer, request, Limits.DEFAULT, options.progress()), summary);
    }

    /**
     * Prepares the four routes to Moran's I of Chen (2013), which reach the same number in different ways. They use
     * explicit matrices, and are for teaching and checking.
     *
     * @param features the features to analyse
     * @param field the name of a numeric field
     * @param options the weights and the options that choose the features and the values
     * @return the routes on the values of the field and the weights
     * @throws InputException if the data or the options cannot be used, or if more than 2,000 features enter the
     *     analysis
     */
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
