package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.MissingCodes;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the features that share a value of a field, such as a region. */
final class BlockKind implements WeightsKind.Builder {
    static final WeightsKind KIND = new WeightsKind(
            "block",
            "block:FIELD",
            argument -> new BlockKind(WeightsParser.field(argument, "block:REGION")),
            Trait.SPARSE);

    private final String field;

    private BlockKind(String field) {
        this.field = field;
    }

    private static @Nullable String group(SampleGeometry geometry, Column column, int row) {
        String text = column.text(row);
        MissingCodes missing = geometry.request().missing();
        double[] number = {column.number(row)};
        missing.erase(number);
        // A group may well be called NA or X, which would be missing among numbers.
        boolean coded = column.isNumeric() && Double.isNaN(number[0]);
        return text == null || text.isBlank() || missing.hasText(text) || coded ? null : text.strip();
    }

    @Override
    public void prepare(SampleGeometry geometry) {
        Column column = Fields.require(geometry.sample().layer(), field);
        column.requireAgreement();
        geometry.sources().grouping(column.name());
        geometry.sample().removeMissing(row -> group(geometry, column, row) == null, "a value of {0}", column.name());
    }

    @Override
    public SpatialWeights build(SampleGeometry geometry) {
        Column column = Fields.require(geometry.sample().layer(), field);

        IntStream rows = Arrays.stream(geometry.sample().rows());
        List<@Nullable String> groups = rows.<@Nullable String>mapToObj(row -> group(geometry, column, row))
                .toList();
        return WeightsInternals.describedAs(SpatialWeights.block(groups), Message.of("the same {0}", column.name()));
    }
}
