package io.moraine.analysis.internal.method.panel;

import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.weighing.WeightsOptions;
import io.moraine.analysis.spi.CommonOptions;
import io.moraine.analysis.spi.Option;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Shuffle;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The options that say where a panel's values are, and which observations are linked. */
public final class PanelOptions {
    enum Unbalanced {
        ERROR,
        DROP
    }

    public static final Option<Layer> TABLE = Option.table(
            "table",
            Option.Kind.TABLE,
            "A long table with a row for each id and time. Without it, a field GDP stands for the columns GDP2014, GDP2015...");
    public static final Option<String> TIME = Option.field(
                    "time",
                    "The numeric field that holds the period, such as a year: of the long table, or of a layer that repeats each id.")
            .idleIf(
                    request -> request.find(TABLE).isEmpty()
                            && request.find(CommonOptions.ID).isEmpty(),
                    "without {--id}");
    static final Option<String> TABLE_ID = ofTable(
            Option.field("table-id", "The id field of the long table, if its name differs from that in the layer."));
    public static final Option<Dependence> DEPENDENCE = Option.choice(
                    "dependence", Dependence.values(), "Link observations over space, time, both or neither.")
            .byDefault("both");
    static final Option<Double> LAG = StudyOptions.LAG.idle(unless(Dependence::isTemporal, "", ""));
    public static final Option<Shuffle> SHUFFLE = StudyOptions.ofPermutations(Option.choice(
                    "shuffle", Shuffle.values(), "Move each unit's whole series, or shuffle each period by itself.")
            .byDefault("unit"));
    static final Option<Unbalanced> UNBALANCED = Option.choice(
                    "unbalanced", Unbalanced.values(), "Whether units that lack a period are an error or are dropped.")
            .byDefault("error");

    static final List<Option<?>> ALL = List.of(TABLE, TIME, TABLE_ID, LAG, DEPENDENCE, SHUFFLE, UNBALANCED);

    /** The options of weights that lose their effect when the index has no spatial part. */
    static final List<Option<?>> SPATIAL = List.of(
            WeightsOptions.ISOLATES.idle(unless(Dependence::isSpatial, "", "")),
            besideTheIndex(WeightsOptions.WEIGHTS),
            besideTheIndex(WeightsOptions.NORMALIZE));

    private PanelOptions() {}

    private static Option<String> ofTable(Option<String> option) {
        return option.idleIf(request -> request.find(TABLE).isEmpty(), "without {--table}");
    }

    private static Option<?> besideTheIndex(Option<?> option) {
        return option.idle(unless(
                Dependence::isSpatial,
                "on the index ",
                ". It acts on the table of periods, and on pSpectral if the units have no places"));
    }

    private static Option.Idleness unless(Predicate<Dependence> acts, String before, String after) {
        return (layer, request) -> Optional.of(request.get(DEPENDENCE))
                .filter(acts.negate())
                .map(dependence -> before + "with {--dependence " + Words.option(dependence) + "}" + after);
    }
}
