package io.moraine.plugin.internal;

import io.moraine.analysis.internal.method.Analysis;
import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/**
 * The processes, with the descriptions and outputs that GeoTools reads from annotations. No output is primary, because
 * a style would then pick another.
 */
public final class Beans {
    private Beans() {}

    /** In the order that a host lists them. */
    public static Class<?>[] all() {
        return new Class<?>[] {
            LocalMoran.class,
            GlobalMoran.class,
            LocalCrossCorrelation.class,
            CrossCorrelation.class,
            Geary.class,
            GetisOrd.class,
            Correlogram.class,
            ResidualTest.class,
            PanelCrossCorrelation.class,
            Weights.class
        };
    }

    @DescribeProcess(
            title = "Local Moran (LISA)",
            description =
                    "Adds the local Moran index, its test and an H-H, L-L, L-H or H-L cluster label to each feature.")
    public static final class LocalMoran extends AnalysisProcess {
        public LocalMoran() {
            super(Analysis.MORAN, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Moran's I",
            description = "Tests whether neighbours have similar values. The result is a table of one row.")
    public static final class GlobalMoran extends AnalysisProcess {
        public GlobalMoran() {
            super(Analysis.MORAN, true);
        }

        @Override
        @DescribeResult(
                name = "result",
                type = SimpleFeatureCollection.class,
                description = "The global statistics, as a table of one row.")
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Local cross-correlation (LSCI)",
            description =
                    "Adds the local index of x with the neighbours' y, and of the reverse, and labels where the neighbours' value is unusual. The labels are no test of a link.")
    public static final class LocalCrossCorrelation extends AnalysisProcess {
        public LocalCrossCorrelation() {
            super(Analysis.CROSS, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Spatial cross-correlation (SCI)",
            description =
                    "Tests whether x goes with the neighbours' y; rely on pRobust. The result is a table of one row.")
    public static final class CrossCorrelation extends AnalysisProcess {
        public CrossCorrelation() {
            super(Analysis.CROSS, true);
        }

        @Override
        @DescribeResult(
                name = "result",
                type = SimpleFeatureCollection.class,
                description = "The global statistics, as a table of one row.")
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Geary's C",
            description = "Adds the local Geary statistic, its test and a cluster label to each feature.")
    public static final class Geary extends AnalysisProcess {
        public Geary() {
            super(Analysis.GEARY, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Getis-Ord hot spots",
            description = "Adds the z-scores of Gi and Gi* and a HOT or COLD label to each feature.")
    public static final class GetisOrd extends AnalysisProcess {
        public GetisOrd() {
            super(Analysis.GETIS, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Correlogram",
            description = "Tabulates autocorrelation, or cross-correlation with y, against distance.")
    public static final class Correlogram extends AnalysisProcess {
        public Correlogram() {
            super(Analysis.CORRELOGRAM, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "A row for each distance."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Spatial test of regression residuals",
            description =
                    "Regresses y on x, tests the residuals for spatial autocorrelation and adds them to the features.")
    public static final class ResidualTest extends AnalysisProcess {
        public ResidualTest() {
            super(Analysis.RESIDUALS, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row."),
            @DescribeResult(
                    name = "coefficients",
                    type = SimpleFeatureCollection.class,
                    description = "A row for each term of the regression.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Space-time cross-correlation",
            description =
                    "Adds each unit's part of the panel index of x and y, from a long table or from columns such as GDP2014.")
    public static final class PanelCrossCorrelation extends AnalysisProcess {
        public PanelCrossCorrelation() {
            super(Analysis.PANEL, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "The features with the new attributes."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row."),
            @DescribeResult(
                    name = "periods",
                    type = SimpleFeatureCollection.class,
                    description = "The ordinary indices of each period.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }

    @DescribeProcess(
            title = "Neighbour links",
            description = "Draws a line from each feature to each of its neighbours.")
    public static final class Weights extends AnalysisProcess {
        public Weights() {
            super(Analysis.WEIGHTS, false);
        }

        @Override
        @DescribeResults({
            @DescribeResult(
                    name = "result",
                    type = SimpleFeatureCollection.class,
                    description = "A line for each directed link."),
            @DescribeResult(
                    name = "summary",
                    type = SimpleFeatureCollection.class,
                    description = "The global statistics, as a table of one row.")
        })
        public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
            return run(input, listener);
        }
    }
}
