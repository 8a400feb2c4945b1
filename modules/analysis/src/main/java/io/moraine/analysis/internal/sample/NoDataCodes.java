package io.moraine.analysis.internal.sample;

import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds values such as -9999 that look like a code for "no data": a telltale number, far from all the others. */
final class NoDataCodes {
    private static final Pattern USUAL_CODES = Pattern.compile(
            "-9|99|-99(\\.9+)?|-?9{3,}[0-9]?(\\.9+)?|-([2-8])\\3{2,}|-3276[78]|32767|65535|-214748364[78]|2147483647|4294967295");
    private static final double EXTREME = 1e30;
    private static final int MOST_CODES = 4;

    private NoDataCodes() {}

    static Optional<Message> warning(String field, double[] values, Function<int[], String> names) {
        List<Double> codes = new ArrayList<>();
        double[] rest = range(values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int end = 0; end < 2; end++) {
            while (codes.size() < MOST_CODES && rest[0] < rest[1] && looksLikeCode(rest[end])) {
                codes.add(rest[end]);
                rest = end == 0
                        ? range(values, rest[0], Math.nextUp(rest[1]))
                        : range(values, Math.nextDown(rest[0]), rest[1]);
            }
        }
        double low = rest[0];
        double high = rest[1];
        // A negative code among counts or incomes is out of place however wide their range.
        codes.removeIf(code -> Math.max(low - code, code - high)
                <= (code < 0 && low >= 0 && code <= -99 ? 0 : (code == 99 ? 5 : 1) * (high - low)));
        if (codes.isEmpty()) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> codes.contains(values[row]))
                .toArray();
        List<String> spelled = codes.stream()
                .map(code -> Math.abs(code) > EXTREME ? Formatting.number(code, 4) : String.valueOf(Column.spell(code)))
                .toList();
        return Optional.of(Message.of(
                "{0} is {1} in {2} ({3}), and otherwise from {4} to {5}. That looks like a code for no data, but was analysed as a value. If it is one, give {6}.",
                Message.verbatim(field),
                String.join(" or ", spelled),
                Message.count(rows.length, "place"),
                names.apply(rows),
                Formatting.number(low),
                Formatting.number(high),
                spelled.stream().map(code -> "{--missing " + code + "}").collect(Collectors.joining(" "))));
    }

    private static boolean looksLikeCode(double value) {
        return Math.abs(value) > EXTREME
                || USUAL_CODES.matcher(String.valueOf(Column.spell(value))).matches();
    }

    /** The least and the greatest of the values strictly between two bounds. */
    private static double[] range(double[] values, double above, double below) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double value : values) {
            if (value > above && value < below) {
                range[0] = Math.min(range[0], value);
                range[1] = Math.max(range[1], value);
            }
        }
        return range;
    }
}
