package io.moraine.analysis.internal.request;

import io.moraine.layer.spi.Length;
import io.moraine.layer.spi.NumberText;
import io.moraine.spi.text.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A kind of weights with its parameter.
 *
 * @param number the order, the exponent or k
 * @param length the scale or the radius, if given
 * @param path the file, for that kind
 */
public record WeightsSpec(String text, Kind kind, double number, @Nullable Length length, String path) {
    public enum Kind {
        QUEEN,
        ROOK,
        POWER,
        EXPONENTIAL,
        BAND,
        KNN,
        FILE
    }

    public static WeightsSpec parse(String text) {
        String[] parts = text.strip().split(":", 2);
        Kind kind = Kind.values()[
                Setting.choose(
                        parts[0],
                        Arrays.stream(Kind.values()).map(Words::option).toList())];
        boolean bare = parts.length == 1;
        if (bare && (kind == Kind.KNN || kind == Kind.FILE)) {
            throw new IllegalArgumentException(
                    kind == Kind.KNN
                            ? "say how many neighbours, as in knn:5"
                            : "name the file, as in file:weights.gal");
        }
        double number = 1;
        Length length = null;
        if (!bare) {
            switch (kind) {
                case QUEEN, ROOK -> number = (double) Setting.whole(parts[1], 1, 1000);
                case KNN -> number = (double) Setting.whole(parts[1], 1, 100_000);
                case POWER ->
                    number = NumberText.require(
                            parts[1], b -> b > 0 && b <= 12, "the exponent must be above 0 and at most 12");
                case EXPONENTIAL, BAND -> length = Length.parse(parts[1]);
                case FILE -> {}
            }
        }
        if (length != null && length.value() == 0) {
            throw new IllegalArgumentException("the length must be above 0");
        }
        return new WeightsSpec(text.strip(), kind, number, length, kind == Kind.FILE ? parts[1] : "");
    }
}
