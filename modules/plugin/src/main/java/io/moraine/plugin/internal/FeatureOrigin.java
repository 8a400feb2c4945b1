package io.moraine.plugin.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.geotools.api.data.Query;
import org.geotools.api.data.Transaction;
import org.geotools.api.filter.Filter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureCollection;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.filter.function.EnvFunction;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of which store a collection holds, as far as that can be known without reading it. GeoTools has no way to
 * ask, so this looks inside the collections that it knows, and gives up on any other.
 *
 * @param identity equal only for collections for which the store returns the same rows
 * @param base the store's own collection, which can select a tile by its index
 */
record FeatureOrigin(List<@Nullable Object> identity, SimpleFeatureCollection base) {
    /** Wrappers that neither hide a row nor change a value, each with the field that holds what it wraps. */
    private static final Map<String, String> WRAPPERS = Map.of(
            "org.geotools.data.crs.ForceCoordinateSystemFeatureResults", "results",
            "org.geotools.data.store.ReTypingFeatureCollection", "delegate",
            "org.geoserver.security.decorators.SecuredSimpleFeatureCollection", "delegate");

    /** A token for each layer of a store, so that a key does not keep the store alive. */
    private static final Map<ContentEntry, Object> TOKENS = Collections.synchronizedMap(new WeakHashMap<>());

    static Optional<FeatureOrigin> of(SimpleFeatureCollection features) {
        Object inner = features;
        while (inner != null && WRAPPERS.containsKey(inner.getClass().getName())) {
            inner = field(inner, WRAPPERS.get(inner.getClass().getName()));
        }
        if (inner == null
                || inner.getClass() != ContentFeatureCollection.class
                || !(field(inner, "featureSource") instanceof ContentFeatureSource source)
                || !(field(inner, "query") instanceof Query query)
                || !Transaction.AUTO_COMMIT.equals(source.getTransaction())) {
            return Optional.empty();
        }
        List<Query> queries = field(source, "query") instanceof Query view ? List.of(query, view) : List.of(query);
        if (queries.stream().anyMatch(one -> hasFunction(one.getFilter()))) {
            return Optional.empty();
        }
        // Environment values can change the rows, as a database user or a view's parameters do.
        // Those that start with WMS_ only describe the map request, and must not keep tiles from sharing a read.
        Map<String, Object> environment = new HashMap<>(EnvFunction.getLocalValues());
        environment.keySet().removeIf(name -> name.toUpperCase(Locale.ROOT).startsWith("WMS_"));
        return Optional.of(new FeatureOrigin(
                Arrays.asList(
                        TOKENS.computeIfAbsent(source.getEntry(), entry -> new Object()),
                        source.getClass(),
                        features.getSchema(),
                        environment,
                        queries.stream().map(FeatureOrigin::parts).toList()),
                (SimpleFeatureCollection) inner));
    }

    private static List<@Nullable Object> parts(Query query) {
        return Arrays.asList(
                query.getFilter(),
                String.valueOf(query.getFilter()),
                query.getMaxFeatures(),
                query.getStartIndex(),
                Arrays.toString(query.getSortBy()),
                query.getVersion(),
                query.getCoordinateSystem(),
                query.getCoordinateSystemReproject(),
                new HashMap<>(query.getHints()),
                query.getJoins().isEmpty() ? null : new Object());
    }

    /**
     * Whether a filter calls a function. A function can read the user, the clock or another layer, so the same filter
     * need not select the same rows twice.
     */
    static boolean hasFunction(Filter filter) {
        var found = new AtomicBoolean();
        filter.accept(
                new DefaultFilterVisitor() {
                    @Override
                    public Object visit(org.geotools.api.filter.expression.Function function, Object data) {
                        found.set(true);
                        return data;
                    }
                },
                null);
        return found.get();
    }

    private static @Nullable Object field(Object owner, String name) {
        try {
            return FieldUtils.readField(owner, name, true);
        } catch (IllegalAccessException | RuntimeException changed) {
            return null;
        }
    }

    /**
     * Whether a tile can be selected by adding a filter to the base. It cannot if the query pages or reprojects its
     * rows.
     */
    boolean canSelect() {
        return field(base, "query") instanceof Query query
                && query.isMaxFeaturesUnlimited()
                && query.getStartIndex() == null
                && query.getCoordinateSystemReproject() == null;
    }
}
