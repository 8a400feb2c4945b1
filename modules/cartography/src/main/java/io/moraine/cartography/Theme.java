package io.moraine.cartography;

import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The classes that colour a layer. Maps, reports and styles all take them from here.
 *
 * @param title what the classes are of
 */
record Theme(Message title, List<Rule> rules) {
    /** An attribute's relation to a value, in the terms of both SLD and QGIS. */
    enum Test {
        EQUAL("PropertyIsEqualTo", "="),
        OTHER("PropertyIsNotEqualTo", "<>"),
        ABOVE("PropertyIsGreaterThan", ">"),
        AT_MOST("PropertyIsLessThanOrEqualTo", "<="),
        AT_LEAST("PropertyIsGreaterThanOrEqualTo", ">="),
        BELOW("PropertyIsLessThan", "<"),
        NULL("PropertyIsNull", "IS NULL");

        final String element;
        final String operator;

        Test(String element, String operator) {
            this.element = element;
            this.operator = operator;
        }
    }

    record Condition(Column column, Test test, Object value) {
        /**
         * Returns the condition for one limit of a class, or none if the limit is NaN and the class is open on that
         * side.
         */
        static Stream<Condition> limit(Column column, Test test, double value) {
            return Double.isNaN(value) ? Stream.empty() : Stream.of(new Condition(column, test, value));
        }

        boolean holds(int row) {
            return switch (test) {
                case EQUAL -> value.equals(column.get(row));
                case OTHER -> !value.equals(column.get(row));
                case ABOVE -> column.number(row) > (Double) value;
                case AT_MOST -> column.number(row) <= (Double) value;
                case AT_LEAST -> column.number(row) >= (Double) value;
                case BELOW -> column.number(row) < (Double) value;
                case NULL -> column.get(row) == null;
            };
        }
    }

    /** A class. An optional one is left out of a legend when it is empty. */
    record Rule(Message label, Swatch swatch, boolean optional, List<Condition> conditions) {
        boolean holds(int row) {
            for (Condition condition : conditions) {
                if (!condition.holds(row)) {
                    return false;
                }
            }
            return true;
        }
    }

    List<Swatch> swatches() {
        return rules.stream().map(Rule::swatch).toList();
    }

    /** Returns the index of each row's rule. A row that meets none has no result, and takes the last. */
    int[] classify(int rows) {
        return IntStream.range(0, rows)
                .map(row -> {
                    int k = 0;
                    while (k < rules.size() - 1 && !rules.get(k).holds(row)) {
                        k++;
                    }
                    return k;
                })
                .toArray();
    }

    /** Builds the legend. For one map it counts each class; a legend that several maps share has no counts. */
    Legend legend(List<int[]> maps, int dimension, Function<Message, String> translator) {
        int[] counts = new int[rules.size()];
        maps.stream().flatMapToInt(Arrays::stream).forEach(k -> counts[k]++);
        return new Legend(
                translator.apply(title),
                IntStream.range(0, counts.length)
                        .filter(k -> counts[k] > 0 || !rules.get(k).optional())
                        .mapToObj(k -> new Legend.Entry(
                                translator.apply(rules.get(k).label())
                                        + (maps.size() > 1 ? "" : " (" + Formatting.count(counts[k]) + ")"),
                                rules.get(k).swatch(),
                                Legend.Sample.values()[dimension]))
                        .toList());
    }
}
