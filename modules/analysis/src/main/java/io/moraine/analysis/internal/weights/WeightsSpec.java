package io.moraine.analysis.internal.weights;

import io.moraine.analysis.support.Option;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.Optional;

/** The weights that a user asked for, ready to be built for any sample. */
public final class WeightsSpec implements Option.NamesFiles {
    private final String text;
    private final WeightsExpression recipe;

    private WeightsSpec(String text, WeightsExpression recipe) {
        this.text = text;
        this.recipe = recipe;
    }

    static WeightsSpec parse(String text) {
        return new WeightsSpec(text.strip(), WeightsParser.parse(text.strip()));
    }

    /** Weights that were built beforehand. */
    public static WeightsSpec of(SpatialWeights weights) {
        return new WeightsSpec(
                weights.description(),
                new WeightsExpression.Product(List.of(new WeightsExpression.Leaf(
                        GivenWeights.KIND, geometry -> GivenWeights.among(geometry, weights), Optional.empty()))));
    }

    WeightsExpression recipe() {
        return recipe;
    }

    @Override
    public List<String> paths() {
        return recipe.leaves()
                .filter(leaf -> leaf.kind().equals(FileKind.KIND))
                .flatMap(leaf -> leaf.argument().stream())
                .toList();
    }

    /** As the user wrote it. */
    @Override
    public String toString() {
        return text;
    }
}
