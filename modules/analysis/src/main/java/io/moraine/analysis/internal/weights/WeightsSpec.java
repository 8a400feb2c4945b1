package io.moraine.analysis.internal.weights;

import io.moraine.analysis.support.Option;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;
import java.util.Optional;

/** The weights that a user asked for, ready to be built for any sample. */
public final class WeightsSpec implements Option.NamesFiles {
    private final Message label;
    private final WeightsExpression expression;

    WeightsSpec(Message label, WeightsExpression expression) {
        this.label = label;
        this.expression = expression;
    }

    static WeightsSpec parse(String text) {
        return WeightsParser.parse(text.strip());
    }

    /** Weights that were built beforehand. */
    public static WeightsSpec of(SpatialWeights weights) {
        return new WeightsSpec(
                WeightsInternals.description(weights),
                new WeightsExpression.Product(List.of(new WeightsExpression.Leaf(
                        GivenWeights.KIND, geometry -> GivenWeights.among(geometry, weights), Optional.empty()))));
    }

    WeightsExpression expression() {
        return expression;
    }

    @Override
    public List<String> paths() {
        return expression
                .leaves()
                .filter(leaf -> leaf.kind().equals(FileKind.KIND))
                .flatMap(leaf -> leaf.argument().stream())
                .toList();
    }

    /** The text of these weights, as the user wrote it. */
    public Message label() {
        return label;
    }

    @Override
    public String toString() {
        return label.toString();
    }
}
