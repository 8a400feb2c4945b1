package io.moraine.analysis.internal.study;

import io.moraine.InputException;
import io.moraine.analysis.internal.layer.Fields;
import io.moraine.analysis.internal.layer.Layer;
import io.moraine.internal.IntList;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;

/** Selects rows with GeoTools' ECQL. */
final class RowFilter {
    private RowFilter() {}

    static int[] select(Layer layer, String ecql) {
        Filter filter;
        try {
            filter = ECQL.toFilter(ecql);
        } catch (CQLException | RuntimeException e) {
            throw new InputException(
                    "Cannot read the filter \"" + ecql + "\": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + " Put text in single quotes, and field names such as \"ID\" in double quotes.",
                    e);
        }
        // GeoTools takes an unknown field for null, which would silently select nothing or everything.
        for (String name : DataUtilities.attributeNames(filter)) {
            if (layer.getSchema().getDescriptor(name) == null) {
                throw new InputException("The filter must spell the field '" + name + "' exactly as \""
                        + Fields.require(layer, name).name() + "\".");
            }
        }
        var rows = new IntList();
        try (SimpleFeatureIterator features = layer.features()) {
            for (int row = 0; features.hasNext(); row++) {
                if (filter.evaluate(features.next())) {
                    rows.add(row);
                }
            }
        } catch (IllegalArgumentException | ClassCastException e) {
            throw new InputException("Cannot apply the filter \"" + ecql + "\": " + e.getMessage(), e);
        }
        if (rows.size() == 0) {
            throw new InputException("No feature of " + layer.name() + " passes the filter \"" + ecql + "\".");
        }
        return rows.toArray();
    }
}
