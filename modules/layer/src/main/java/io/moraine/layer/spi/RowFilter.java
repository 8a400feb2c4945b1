package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.filter.BinaryComparisonOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.PropertyIsBetween;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.filter.visitor.AbstractFilterVisitor;

/** Selects rows with GeoTools' ECQL. */
public final class RowFilter {
    private RowFilter() {}

    public static int[] select(Layer layer, String ecql, MissingCodes missing) {
        return select(layer, parse(ecql), ecql, missing);
    }

    public static Filter parse(String ecql) {
        try {
            return ECQL.toFilter(withSqlOperators(ecql));
        } catch (CQLException | RuntimeException e) {
            throw new InputException(
                    "Cannot read the filter \"" + ecql + "\": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + " Put text in single quotes, and field names such as \"ID\" in double quotes.",
                    e);
        }
    }

    private static int[] select(Layer layer, Filter filter, String ecql, MissingCodes missing) {
        Layer seen = asFilterSeesIt(layer, filter, missing);
        var rows = new IntList();
        try (SimpleFeatureIterator features = seen.features()) {
            for (int row = 0; features.hasNext(); row++) {
                if (filter.evaluate(features.next())) {
                    rows.add(row);
                }
            }
        } catch (RuntimeException e) {
            throw new InputException("Cannot apply the filter \"" + ecql + "\": " + e.getMessage(), e);
        }
        if (rows.size() == 0) {
            throw new InputException("No feature of " + layer.name() + " passes the filter \"" + ecql + "\".");
        }
        return rows.toArray();
    }

    /** Takes != and == outside quotes for what they mean in R and Python. */
    private static String withSqlOperators(String filter) {
        return Pattern.compile("'[^']*'|\"[^\"]*\"|[!=]=").matcher(filter).replaceAll(found -> switch (found.group()) {
            case "!=" -> "<>";
            case "==" -> "=";
            default -> Matcher.quoteReplacement(found.group());
        });
    }

    /**
     * The fields that the filter names, found and read as everywhere else. Left to itself, GeoTools takes an unknown
     * field for null, and compares text with a number letter by letter.
     */
    private static Layer asFilterSeesIt(Layer layer, Filter filter, MissingCodes missing) {
        var numeric = new ComparedWithNumbers();
        filter.accept(numeric, null);
        Geometries geometries = layer.geometries();
        List<Column> columns = Arrays.stream(DataUtilities.attributeNames(filter))
                .filter(name -> geometries == null || !name.equals(geometries.name()))
                .map(name -> {
                    Column column = Fields.require(layer, name);
                    return numeric.fields.contains(name) && !column.isNumeric()
                            ? Column.of(name, Fields.numbers(layer, name, missing))
                            : new Column.Computed(name, column.type(), column::get);
                })
                .toList();
        return new Layer(new Layer.Origin(layer.name()), layer.size(), columns, geometries, Crs.UNKNOWN, layer.ids());
    }

    private static final class ComparedWithNumbers extends AbstractFilterVisitor {
        final Set<String> fields = new HashSet<>();

        @Override
        protected Object visit(BinaryComparisonOperator comparison, Object data) {
            note(comparison.getExpression1(), comparison.getExpression2());
            note(comparison.getExpression2(), comparison.getExpression1());
            return data;
        }

        @Override
        public Object visit(PropertyIsBetween between, Object data) {
            note(between.getExpression(), between.getLowerBoundary());
            return data;
        }

        private void note(Expression field, Expression other) {
            if (field instanceof PropertyName name
                    && other instanceof Literal literal
                    && literal.getValue() instanceof Number) {
                fields.add(name.getPropertyName());
            }
        }
    }
}
