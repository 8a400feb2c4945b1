package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Option;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Shuffle;
import io.moraine.support.text.Formatting;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The options that say which of a panel's observations are linked, and what becomes of gaps. */
public final class PanelOptions {
    enum Unbalanced {
        ERROR,
        DROP
    }

    public static final Option<Dependence> DEPENDENCE = Option.choice(
                    "dependence", Dependence.values(), "Link observations over space, time, both or neither.")
            .byDefault("both");
    static final Option<Double> LAG = StudyOptions.LAG.ignored(unless(Dependence::isTemporal, "", ""));
    public static final Option<Shuffle> SHUFFLE = StudyOptions.ofPermutations(Option.choice(
                    "shuffle", Shuffle.values(), "Move each unit's whole series, or shuffle each period by itself.")
            .byDefault("unit"));
    static final Option<Unbalanced> UNBALANCED = Option.choice(
                    "unbalanced", Unbalanced.values(), "Whether units that lack a period are an error or are dropped.")
            .byDefault("error");

    static final Option<?> CORRECTION = StudyOptions.CORRECTION.ignored(unless(Dependence::isSpatial, "", ""));
    static final List<Option<?>> ALL = List.of(LAG, DEPENDENCE, SHUFFLE, UNBALANCED);

    /** The options of weights that lose their effect when the index has no spatial part. */
    static final List<Option<?>> SPATIAL = List.of(
            WeightsOptions.ISOLATES.ignored(unless(Dependence::isSpatial, "", "")),
            besideTheIndex(WeightsOptions.WEIGHTS),
            besideTheIndex(WeightsOptions.NORMALIZE));

    private PanelOptions() {}

    private static Option<?> besideTheIndex(Option<?> option) {
        return option.ignored(unless(
                Dependence::isSpatial,
                "on the index ",
                ". It acts on the table of periods, and on pSpectral if the units have no places"));
    }

    private static Option.NoEffect unless(Predicate<Dependence> acts, String before, String after) {
        return (layer, request) -> Optional.of(request.get(DEPENDENCE))
                .filter(acts.negate())
                .map(dependence -> before + "with {--dependence " + Formatting.option(dependence) + "}" + after);
    }
}
