package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Setting;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.WeightsSpec;
import io.moraine.analysis.internal.study.Space;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Dependence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the options that were chosen but can have no effect, so that nobody believes they had one. */
final class IdleOptions {
    private final Analysis analysis;
    private final Layer layer;
    private final Request request;
    private final List<String> warnings = new ArrayList<>();

    private IdleOptions(Analysis analysis, Layer layer, Request request) {
        this.analysis = analysis;
        this.layer = layer;
        this.request = request;
    }

    static List<String> warnings(Analysis analysis, Layer layer, Request request) {
        var idle = new IdleOptions(analysis, layer, request);
        idle.foreign();
        idle.weights();
        idle.tests();
        idle.panel();
        return idle.warnings;
    }

    /** Only the library lets an option reach an analysis that does not have it. */
    private void foreign() {
        Set<String> own = Stream.concat(analysis.settings().stream(), Stream.of(Settings.WHERE, Settings.THREADS))
                .map(Setting::name)
                .collect(Collectors.toSet());
        Settings.optional().stream()
                .filter(setting -> !own.contains(setting.name()) && request.isChosen(setting))
                .forEach(setting -> warn(setting.name(), "on " + Words.option(analysis)));
    }

    private void weights() {
        check(
                Settings.SNAP,
                () -> !uses(WeightsSpec.Kind.QUEEN, WeightsSpec.Kind.ROOK),
                "without queen or rook weights");
        check(
                Settings.MIN_DISTANCE,
                () -> !uses(WeightsSpec.Kind.POWER, WeightsSpec.Kind.EXPONENTIAL),
                "without power or exponential weights");
        if (request.table(Request.Table.DISTANCES).isPresent()
                && analysis != Analysis.CORRELOGRAM
                && !uses(
                        WeightsSpec.Kind.POWER,
                        WeightsSpec.Kind.EXPONENTIAL,
                        WeightsSpec.Kind.BAND,
                        WeightsSpec.Kind.KNN)) {
            warn(Request.Table.DISTANCES.option(), "without power, exponential, band or knn weights");
        }
    }

    private boolean uses(WeightsSpec.Kind... kinds) {
        List<WeightsSpec> named = request.all(Settings.CANDIDATES);
        return (named.isEmpty() ? List.of(Space.byDefault(layer.shapes(), request)) : named)
                .stream().anyMatch(spec -> List.of(kinds).contains(spec.kind()));
    }

    private void tests() {
        for (Setting<?> setting : List.of(Settings.GLOBAL_TEST, Settings.SEED, Settings.SHUFFLE)) {
            check(setting, () -> Testing.permutations(request) == 0, "with --permutations 0");
        }
    }

    private void panel() {
        if (analysis != Analysis.PANEL) {
            return;
        }
        Dependence dependence = request.get(Settings.DEPENDENCE);
        String under = "with --dependence " + Words.option(dependence);
        boolean inPlace = dependence == Dependence.TIME || dependence == Dependence.NONE;
        check(Settings.LAG, () -> dependence == Dependence.SPACE || dependence == Dependence.NONE, under);
        check(Settings.ISOLATES, () -> inPlace, under);
        for (Setting<?> setting : List.of(Settings.WEIGHTS, Settings.NORMALIZE)) {
            check(
                    setting,
                    () -> inPlace,
                    "on the index " + under
                            + ". It acts on the table of periods, and on pSpectral if the units have no places");
        }
        for (Setting<?> setting : List.of(Settings.TIME, Settings.TABLE_ID)) {
            check(setting, () -> request.table(Request.Table.PANEL).isEmpty(), "without --table");
        }
    }

    private void check(Setting<?> setting, BooleanSupplier idle, String when) {
        if (analysis.settings().contains(setting) && request.isChosen(setting) && idle.getAsBoolean()) {
            warn(setting.name(), when);
        }
    }

    private void warn(String option, String when) {
        warnings.add(Words.noEffect("--" + option, when));
    }
}
