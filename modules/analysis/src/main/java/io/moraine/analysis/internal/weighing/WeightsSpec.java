package io.moraine.analysis.internal.weighing;

import io.moraine.analysis.spi.Option;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The weights that a user asked for, ready to be built for any sample. */
public final class WeightsSpec implements Option.NamesFiles {
    private static final List<WeightsKind> KINDS = List.of(
            ContiguityKind.QUEEN,
            ContiguityKind.ROOK,
            DecayKind.POWER,
            DecayKind.EXPONENTIAL,
            BandKind.KIND,
            NearestKind.KIND,
            FileKind.KIND);

    private final String text;
    private final WeightsKind.Basis basis;
    private final List<String> paths;
    private final Function<Space, SpatialWeights> builder;

    private WeightsSpec(
            String text, WeightsKind.Basis basis, List<String> paths, Function<Space, SpatialWeights> builder) {
        this.text = text;
        this.basis = basis;
        this.paths = paths;
        this.builder = builder;
    }

    static WeightsSpec parse(String text) {
        String[] parts = text.strip().split(":", 2);
        if (text.matches("(?i)(?!file:).*\\.[a-z]{3,4}")) {
            throw new IllegalArgumentException("to read that file, write file:" + text.strip());
        }
        WeightsKind kind = KINDS.get(
                Option.choose(parts[0], KINDS.stream().map(WeightsKind::name).toList()));
        Optional<String> argument = parts.length == 1 ? Optional.empty() : Optional.of(parts[1]);
        List<String> paths = kind.equals(FileKind.KIND) ? argument.stream().toList() : List.of();
        return new WeightsSpec(text.strip(), kind.basis(), paths, kind.parser().parse(argument));
    }

    /** Weights that were built beforehand. */
    public static WeightsSpec of(SpatialWeights weights) {
        return new WeightsSpec(
                weights.description(), WeightsKind.Basis.TABLE, List.of(), space -> GivenWeights.among(space, weights));
    }

    /** Such as "queen, rook or knn": the kinds with any of these bases, by name or by syntax. */
    static String list(Function<WeightsKind, String> spelling, WeightsKind.Basis... bases) {
        List<String> kinds = KINDS.stream()
                .filter(kind -> List.of(bases).contains(kind.basis()))
                .map(spelling)
                .toList();
        return kinds.size() == 1
                ? kinds.get(0)
                : String.join(", ", kinds.subList(0, kinds.size() - 1)) + " or " + kinds.get(kinds.size() - 1);
    }

    WeightsKind.Basis basis() {
        return basis;
    }

    SpatialWeights build(Space space) {
        return builder.apply(space);
    }

    @Override
    public List<String> paths() {
        return paths;
    }

    /** As the user wrote it. */
    @Override
    public String toString() {
        return text;
    }
}
