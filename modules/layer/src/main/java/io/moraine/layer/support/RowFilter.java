package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
import org.geotools.filter.visitor.DuplicatingFilterVisitor;

/** Selects rows with GeoTools' ECQL. */
public final class RowFilter {
    /**
     * Matches a CRS that a filter names: an SRID, or the last argument of BBOX. Quoted text is matched only to skip it.
     */
    private static final Pattern NAMED_CRS =
            Pattern.compile("(?i)SRID\\s*=\\s*(\\d+)\\s*;|BBOX\\s*\\([^()']*'([^']+)'|'[^']*'|\"[^\"]*\"");

    /**
     * The prefix of the numbered names that fields get while filtering. GeoTools takes a name with a space, a slash or
     * a colon for a path, and finds nothing.
     */
    private static final String PLAIN_NAME = "field_";

    private RowFilter() {}

    public static int[] select(Layer layer, String ecql, MissingCodes missing) {
        return select(layer, parse(ecql), ecql, missing);
    }

    /** Whether a layer has every field that a filter names. */
    public static boolean fits(Layer layer, String ecql) {
        Geometries geometries = layer.geometries();
        return Arrays.stream(DataUtilities.attributeNames(parse(ecql)))
                .allMatch(name ->
                        Fields.find(layer, name).isPresent() || (geometries != null && name.equals(geometries.name())));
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
        requireSameCrs(layer, ecql);
        List<String> fields = Arrays.stream(DataUtilities.attributeNames(filter))
                .filter(name -> layer.geometries() == null
                        || !name.equals(layer.geometries().name()))
                .toList();
        Layer seen = asFilterSeesIt(layer, filter, fields, missing);
        var byPlace = (Filter) filter.accept(
                new DuplicatingFilterVisitor() {
                    @Override
                    public Object visit(PropertyName field, Object data) {
                        int place = fields.indexOf(field.getPropertyName());
                        return place < 0 ? field : ff.property(PLAIN_NAME + place);
                    }
                },
                null);
        var rows = new IntList();
        try (SimpleFeatureIterator features = seen.features()) {
            for (int row = 0; features.hasNext(); row++) {
                if (byPlace.evaluate(features.next())) {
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

    /**
     * Refuses a filter whose geometry or box names another CRS than the layer's. GeoTools would parse that CRS, and
     * then compare the coordinates without reprojecting.
     */
    private static void requireSameCrs(Layer layer, String ecql) {
        NAMED_CRS.matcher(ecql).results().forEach(found -> {
            String code = found.group(1) != null ? found.group(1) : found.group(2);
            if (code != null
                    && !Objects.equals(Crs.parse(code).code(), layer.crs().code())) {
                throw new InputException("The filter has coordinates in the system " + code
                        + ", but is not reprojected. Give them in that of " + layer.name() + ", which is "
                        + layer.crs().name() + ", without naming it.");
            }
        });
    }

    /** Translates != and ==, as in R and Python, into ECQL's operators. Quoted text is left alone. */
    private static String withSqlOperators(String filter) {
        return Pattern.compile("'[^']*'|\"[^\"]*\"|[!=]=").matcher(filter).replaceAll(found -> switch (found.group()) {
            case "!=" -> "<>";
            case "==" -> "=";
            default -> Matcher.quoteReplacement(found.group());
        });
    }

    /**
     * Returns a layer of the fields that the filter names, found and parsed as elsewhere in Moraine. GeoTools alone
     * would take an unknown field for null, and compare text with a number letter by letter.
     */
    private static Layer asFilterSeesIt(Layer layer, Filter filter, List<String> fields, MissingCodes missing) {
        var numeric = new ComparedWithNumbers();
        filter.accept(numeric, null);
        Geometries geometries = layer.geometries();
        List<Column> columns = fields.stream()
                .map(name -> {
                    Column column = Fields.require(layer, name);
                    String plain = PLAIN_NAME + fields.indexOf(name);
                    return numeric.fields.contains(name) && !column.isNumeric()
                            ? Column.of(plain, Fields.numbers(layer, name, missing))
                            : new Column.Computed(plain, column.type(), column::get);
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
