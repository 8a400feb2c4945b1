package io.moraine.cartography;

import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
        /** Returns the conditions for low < value ≤ high. A limit that is NaN leaves that side open. */
        static List<Condition> upTo(Column column, double low, double high) {
            return bounded(new Condition(column, Test.ABOVE, low), new Condition(column, Test.AT_MOST, high));
        }

        /** Returns the conditions for low ≤ value < high. A limit that is NaN leaves that side open. */
        static List<Condition> from(Column column, double low, double high) {
            return bounded(new Condition(column, Test.AT_LEAST, low), new Condition(column, Test.BELOW, high));
        }

        private static List<Condition> bounded(Condition... limits) {
            return Stream.of(limits)
                    .filter(limit -> !limit.value.equals(Double.NaN))
                    .toList();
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

    Theme with(Rule... more) {
        return new Theme(title, Stream.concat(rules.stream(), Stream.of(more)).toList());
    }

    List<Swatch> swatches() {
        return rules.stream().map(Rule::swatch).toList();
    }

    /** Returns the index of each row's rule. A row that meets none has no result, and takes the last. */
    int[] classify(int rows) {
        int[] classes = new int[rows];
        for (int row = 0; row < rows; row++) {
            while (classes[row] < rules.size() - 1 && !rules.get(classes[row]).holds(row)) {
                classes[row]++;
            }
        }
        return classes;
    }

    /** Builds the legend. For one map it counts each class; a legend that several maps share has no counts. */
    Legend legend(List<int[]> maps, int dimension, Function<Message, String> translator) {
        int[] counts = new int[rules.size()];
        maps.stream().flatMapToInt(Arrays::stream).forEach(k -> counts[k]++);
        List<Legend.Entry> entries = new ArrayList<>();
        for (int k = 0; k < counts.length; k++) {
            Rule rule = rules.get(k);
            if (counts[k] > 0 || !rule.optional()) {
                String count = maps.size() > 1 ? "" : " (" + Formatting.count(counts[k]) + ")";
                String label = translator.apply(rule.label()) + count;
                entries.add(new Legend.Entry(label, rule.swatch(), Legend.Sample.values()[dimension]));
            }
        }
        return new Legend(translator.apply(title), entries);
    }
}
