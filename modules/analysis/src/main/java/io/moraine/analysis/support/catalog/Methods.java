package io.moraine.analysis.support.catalog;

import io.moraine.InputException;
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
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every method, in the order that help lists them. */
public final class Methods {
    private static final List<Method<?>> ALL = List.of(
            MoranAnalysis.METHOD,
            GearyAnalysis.METHOD,
            GetisAnalysis.METHOD,
            JoinsAnalysis.METHOD,
            LoshAnalysis.METHOD,
            CrossAnalysis.METHOD,
            LeeAnalysis.METHOD,
            ResidualAnalysis.METHOD,
            CorrelogramAnalysis.METHOD,
            PanelAnalysis.METHOD,
            TransitionsAnalysis.METHOD,
            EmergingAnalysis.METHOD,
            CompareAnalysis.METHOD,
            WeightsAnalysis.METHOD,
            MapAnalysis.METHOD,
            SimulationAnalysis.METHOD);

    private Methods() {}

    public static List<Method<?>> all() {
        return ALL;
    }

    public static Optional<Method<?>> find(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /** An option of any method, in the form that takes the most values. Each method checks their number itself. */
    public static Option<?> option(String name) {
        List<Option<?>> all =
                ALL.stream().flatMap(method -> method.options().stream()).toList();
        return all.stream()
                .filter(option -> option.name().equals(name))
                .max(Comparator.comparing(Option::repeatable))
                .orElseThrow(() -> new InputException("There is no option '" + name + "'. The options are: "
                        + all.stream().map(Option::name).distinct().collect(Collectors.joining(", ")) + "."));
    }
}
