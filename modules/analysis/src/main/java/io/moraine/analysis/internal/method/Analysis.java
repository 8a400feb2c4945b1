package io.moraine.analysis.internal.method;

import static io.moraine.analysis.internal.request.Settings.ALPHA;
import static io.moraine.analysis.internal.request.Settings.ALTERNATIVE;
import static io.moraine.analysis.internal.request.Settings.CANDIDATES;
import static io.moraine.analysis.internal.request.Settings.CORRECTION;
import static io.moraine.analysis.internal.request.Settings.DEPENDENCE;
import static io.moraine.analysis.internal.request.Settings.DIAGONAL;
import static io.moraine.analysis.internal.request.Settings.FIELD;
import static io.moraine.analysis.internal.request.Settings.FROM;
import static io.moraine.analysis.internal.request.Settings.GLOBAL_TEST;
import static io.moraine.analysis.internal.request.Settings.ID;
import static io.moraine.analysis.internal.request.Settings.ISOLATES;
import static io.moraine.analysis.internal.request.Settings.K;
import static io.moraine.analysis.internal.request.Settings.LAG;
import static io.moraine.analysis.internal.request.Settings.LOG_X;
import static io.moraine.analysis.internal.request.Settings.MIN_DISTANCE;
import static io.moraine.analysis.internal.request.Settings.NORMALIZE;
import static io.moraine.analysis.internal.request.Settings.PERIODS;
import static io.moraine.analysis.internal.request.Settings.PERMUTATIONS;
import static io.moraine.analysis.internal.request.Settings.PHI;
import static io.moraine.analysis.internal.request.Settings.POPULATION;
import static io.moraine.analysis.internal.request.Settings.PREFIX;
import static io.moraine.analysis.internal.request.Settings.REGRESSORS;
import static io.moraine.analysis.internal.request.Settings.RESPONSE;
import static io.moraine.analysis.internal.request.Settings.RHO;
import static io.moraine.analysis.internal.request.Settings.RUNS;
import static io.moraine.analysis.internal.request.Settings.SAMPLE;
import static io.moraine.analysis.internal.request.Settings.SCALING;
import static io.moraine.analysis.internal.request.Settings.SECOND_FIELD;
import static io.moraine.analysis.internal.request.Settings.SEED;
import static io.moraine.analysis.internal.request.Settings.SHUFFLE;
import static io.moraine.analysis.internal.request.Settings.SNAP;
import static io.moraine.analysis.internal.request.Settings.STEP;
import static io.moraine.analysis.internal.request.Settings.TABLE_ID;
import static io.moraine.analysis.internal.request.Settings.TIME;
import static io.moraine.analysis.internal.request.Settings.TO;
import static io.moraine.analysis.internal.request.Settings.TOTAL;
import static io.moraine.analysis.internal.request.Settings.TRANSFORM;
import static io.moraine.analysis.internal.request.Settings.UNBALANCED;
import static io.moraine.analysis.internal.request.Settings.X;
import static io.moraine.analysis.internal.request.Settings.Y;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Setting;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.layer.spi.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The analyses with the options that each takes. The command line and the plugin are built from this table. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable and the methods keep no state.
public enum Analysis {
    MORAN(MoranAnalysis::run, List.of(FIELD), Shared.LOCAL),
    GEARY(GearyAnalysis::run, List.of(FIELD), Shared.LOCAL),
    GETIS(GetisAnalysis::run, List.of(FIELD), Shared.join(List.of(Settings.STAR), Shared.WEIGHING, Shared.CLUSTERS)),
    CROSS(CrossAnalysis::run, List.of(X, Y), Shared.LOCAL),
    RESIDUALS(
            ResidualAnalysis::run,
            List.of(RESPONSE, REGRESSORS),
            Shared.join(
                    List.of(TRANSFORM, LOG_X),
                    Shared.LOCAL.stream().filter(s -> !s.equals(GLOBAL_TEST)).toList())),
    CORRELOGRAM(
            CorrelogramAnalysis::run,
            List.of(FIELD),
            List.of(
                    SECOND_FIELD,
                    FROM,
                    TO,
                    STEP,
                    DIAGONAL,
                    TOTAL,
                    SCALING,
                    SAMPLE,
                    POPULATION,
                    PERMUTATIONS,
                    SEED,
                    ALPHA,
                    ID)),
    PANEL(
            PanelAnalysis::run,
            List.of(X, Y),
            Shared.join(
                    List.of(TIME, TABLE_ID, LAG, DEPENDENCE, SHUFFLE, UNBALANCED),
                    Shared.WEIGHING,
                    Shared.DEVIATION,
                    Shared.TESTING,
                    List.of(GLOBAL_TEST, PREFIX))),
    COMPARE(
            CompareAnalysis::run,
            List.of(FIELD, CANDIDATES),
            Shared.join(Shared.WEIGHING.subList(1, Shared.WEIGHING.size()), Shared.DEVIATION)),
    WEIGHTS(WeightsAnalysis::run, List.of(), Shared.WEIGHING),
    SIMULATE(
            SimulationAnalysis::run,
            List.of(),
            Shared.join(List.of(FIELD, RHO, PHI, K, PERIODS, RUNS, LAG), Shared.WEIGHING, Shared.TESTING));

    private static final class Shared {
        static final List<Setting<?>> WEIGHING = List.of(Settings.WEIGHTS, NORMALIZE, SNAP, MIN_DISTANCE, ISOLATES, ID);
        static final List<Setting<?>> DEVIATION = List.of(SAMPLE, POPULATION);
        static final List<Setting<?>> TESTING = List.of(PERMUTATIONS, SEED, ALTERNATIVE, ALPHA);
        static final List<Setting<?>> CLUSTERS = join(TESTING, List.of(CORRECTION, GLOBAL_TEST, PREFIX));
        static final List<Setting<?>> LOCAL = join(WEIGHING, DEVIATION, CLUSTERS);

        private Shared() {}

        @SafeVarargs
        static List<Setting<?>> join(List<Setting<?>>... lists) {
            List<Setting<?>> all = new ArrayList<>();
            for (List<Setting<?>> list : lists) {
                all.addAll(list);
            }
            return List.copyOf(all);
        }
    }

    private final BiFunction<Layer, Request, Outcome<?>> method;
    private final List<Setting<?>> required;
    private final List<Setting<?>> optional;

    Analysis(BiFunction<Layer, Request, Outcome<?>> method, List<Setting<?>> required, List<Setting<?>> optional) {
        this.method = method;
        this.required = required;
        this.optional = optional;
    }

    public Outcome<?> run(Layer layer, Request request) {
        return method.apply(layer, request).withWarnings(IdleOptions.warnings(this, layer, request));
    }

    public boolean requires(Setting<?> setting) {
        return required.contains(setting);
    }

    /** The required options, then the rest. */
    public List<Setting<?>> settings() {
        return Shared.join(required, optional);
    }

    public List<Request.Table> tables() {
        return this == PANEL ? List.of(Request.Table.PANEL, Request.Table.DISTANCES) : List.of(Request.Table.DISTANCES);
    }

    /**
     * The kinds of plot that its result has, so that a request can be checked before the work. The first is the main
     * one.
     */
    public List<String> plots() {
        return switch (this) {
            case MORAN -> List.of("scatter", "inverse", "histogram", "permutation");
            case GEARY, GETIS -> List.of("scatter", "permutation");
            case CROSS -> List.of("scatter", "local", "permutation");
            case RESIDUALS -> List.of("regression", "scatter", "histogram");
            case CORRELOGRAM -> List.of("acf", "density", "ratio", "scaling", "functions", "rings");
            case PANEL -> List.of("scatter", "periods", "allometry", "permutation");
            case COMPARE -> List.of("scatter", "histogram");
            case WEIGHTS -> List.of("histogram");
            case SIMULATE -> List.of("unit", "period");
        };
    }

    /** Whether the main product is the features with new attributes, rather than a table. */
    public boolean isLocal() {
        return optional.contains(PREFIX);
    }
}
