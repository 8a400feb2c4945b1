package io.moraine.analysis.internal.weights;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Every kind of weights, in the order that help lists them. */
final class WeightsKinds {
    private static final List<WeightsKind> ALL = List.of(
            ContiguityKind.QUEEN,
            ContiguityKind.ROOK,
            DecayKind.POWER,
            DecayKind.EXPONENTIAL,
            BandKind.KIND,
            NearestKind.KIND,
            KernelKind.KIND,
            GraphKind.DELAUNAY,
            GraphKind.GABRIEL,
            GraphKind.RELATIVE,
            BlockKind.KIND,
            FieldKind.ECONOMIC,
            FieldKind.MASS,
            FieldKind.GRAVITY,
            FileKind.KIND);

    private WeightsKinds() {}

    static Optional<WeightsKind> find(String name) {
        return ALL.stream()
                .filter(kind -> kind.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    static List<String> names() {
        return ALL.stream().map(WeightsKind::name).toList();
    }

    /** Such as "queen, rook or knn". */
    static String list(Function<WeightsKind, String> spelling, Predicate<WeightsKind> listed) {
        List<String> kinds = ALL.stream().filter(listed).map(spelling).toList();
        return String.join(", ", kinds.subList(0, kinds.size() - 1)) + " or " + kinds.get(kinds.size() - 1);
    }
}
