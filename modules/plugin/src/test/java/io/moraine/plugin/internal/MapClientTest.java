package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.crs.ForceCoordinateSystemFeatureResults;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.collection.FilteringSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.function.EnvFunction;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** A transformation under the requests of a web map. */
class MapClientTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final Envelope ALL = new Envelope(70, 140, 10, 60);

    private final CountingStore store = new CountingStore(Fixtures.provinces());
    private final ExecutorService pool = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        pool.shutdownNow();
        EnvFunction.clearLocalValues();
    }

    private static RenderingTransformation moran(String... inputs) {
        return (RenderingTransformation) FILTERS.function(
                "moraine:LocalMoran",
                Stream.concat(Stream.of("features", "field=GRP_PC"), Stream.of(inputs))
                        .map(input -> FILTERS.function(
                                "parameter",
                                Stream.of(input.split("=", 2))
                                        .map(FILTERS::literal)
                                        .toArray(Expression[]::new)))
                        .toArray(Expression[]::new));
    }

    private Map<String, Object> lisa(RenderingTransformation style, Filter filter) throws IOException {
        return Fixtures.byId(Fixtures.draw(style, store.source(), new Query(null, filter), ALL), "LISA_P");
    }

    private Map<String, Object> expected(Filter filter) {
        return Fixtures.byId(
                Moraine.moran(
                                new ListFeatureCollection(
                                        store.rows.get(0).getFeatureType(),
                                        store.rows.stream()
                                                .filter(filter::evaluate)
                                                .sorted(Comparator.comparingLong(
                                                        row -> FeatureSnapshot.number(row.getID())))
                                                .toList()),
                                "GRP_PC")
                        .features(),
                "LISA_P");
    }

    private void edit() {
        SimpleFeature copy = SimpleFeatureBuilder.copy(store.rows.get(0));
        copy.setAttribute("GRP_PC", 1);
        store.rows.set(0, copy);
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(60, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void tilesThatArriveTogetherShareTheirReads() throws Exception {
        var arrived = new CountDownLatch(32);
        store.onRead = () -> await(arrived);
        List<Future<Map<String, Object>>> tiles = pool.invokeAll(Collections.nCopies(32, () -> {
            arrived.countDown();
            return lisa(moran(), Filter.INCLUDE);
        }));
        for (Future<Map<String, Object>> tile : tiles) {
            assertThat(tile.get()).isEqualTo(expected(Filter.INCLUDE));
        }
        assertThat(store.wholeReads.get()).isLessThanOrEqualTo(4);
    }

    @Test
    void aTileNeverJoinsAReadThatBeganBeforeAnEdit() throws Exception {
        var begun = new CountDownLatch(1);
        var edited = new CountDownLatch(1);
        store.onRead = () -> {
            begun.countDown();
            await(edited);
        };
        Future<?> early = pool.submit(() -> lisa(moran(), Filter.INCLUDE));
        await(begun);
        edit();
        Future<Map<String, Object>> late = pool.submit(() -> lisa(moran(), Filter.INCLUDE));
        assertThatThrownBy(() -> late.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        edited.countDown();
        early.get();
        assertThat(late.get()).isEqualTo(expected(Filter.INCLUDE));
    }

    @Test
    void aMaximumAgeSkipsTheReadUntilAnEditShows() throws Exception {
        RenderingTransformation style = moran("max-age=600");
        assertThat(lisa(style, Filter.INCLUDE))
                .isEqualTo(lisa(style, Filter.INCLUDE))
                .isEqualTo(expected(Filter.INCLUDE));
        assertThat(store.wholeReads).hasValue(1);
        edit();
        assertThat(lisa(style, Filter.INCLUDE)).hasSize(28);
        assertThat(lisa(style, Filter.INCLUDE)).isEqualTo(expected(Filter.INCLUDE));
        lisa(moran(), Filter.INCLUDE);
        assertThat(store.wholeReads).hasValue(3);
    }

    @Test
    void requestsThatSeeOtherRowsShareNothing() throws Exception {
        RenderingTransformation style = moran("max-age=600");
        for (String text : List.of("URBAN > 40", "URBAN > 41.9", "URBAN < 70", "INCLUDE")) {
            assertThat(lisa(style, ECQL.toFilter(text))).as(text).isEqualTo(expected(ECQL.toFilter(text)));
        }
        Filter byUser = ECQL.toFilter("URBAN > env('least')");
        for (double least : List.of(40.0, 45.0)) {
            EnvFunction.setGlobalValue("least", least);
            assertThat(lisa(style, byUser)).isEqualTo(expected(byUser));
        }
        EnvFunction.removeGlobalValue("least");
        // A database that impersonates its user hides rows without any filter.
        EnvFunction.setLocalValue("GSUSER", "guest");
        store.rows.remove(3);
        assertThat(lisa(style, Filter.INCLUDE)).isEqualTo(expected(Filter.INCLUDE));
    }

    @Test
    void aWrapperThatMayHideRowsIsAlwaysRead() throws Exception {
        SimpleFeatureCollection all = store.source().getFeatures();
        assertThat(FeatureOrigin.of(new ForceCoordinateSystemFeatureResults(all, DefaultGeographicCRS.WGS84)))
                .isPresent();
        assertThat(FeatureOrigin.of(new FilteringSimpleFeatureCollection(all, ECQL.toFilter("URBAN > 40"))))
                .isEmpty();
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() throws Exception {
        Map<String, Object> before = lisa(moran(), Filter.INCLUDE);
        Collections.rotate(store.rows, 7);
        assertThat(lisa(moran(), Filter.INCLUDE)).isEqualTo(before);
        // A table without a key has other ids at each read.
        Function<Integer, Map<Object, Object>> unkeyed = turn -> {
            Collections.rotate(store.rows, turn);
            var features = new ListFeatureCollection(store.rows.get(0).getFeatureType());
            store.rows.forEach(
                    row -> features.add(SimpleFeatureBuilder.build(features.getSchema(), row.getAttributes(), null)));
            return DataUtilities.list(Fixtures.run("LocalMoran", Map.of("features", features, "field", "GRP_PC"), null))
                    .stream()
                    .collect(Collectors.toMap(row -> row.getAttribute("NAME"), row -> row.getAttribute("LISA_P")));
        };
        assertThat(unkeyed.apply(3)).isEqualTo(unkeyed.apply(5)).hasSize(29);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CLUSTER", "cluster"})
    void aStyleReadsTheNewAttributeWhereDataKeepTheirOwn(String name) throws Exception {
        Layer old = Layer.of(Fixtures.provinces()).with(List.of(new Column.Computed(name, String.class, row -> "old")));
        SimpleFeatureCollection drawn = Fixtures.draw(moran(), new CountingStore(old).source(), new Query(), ALL);
        assertThat(Fixtures.byId(drawn, "CLUSTER"))
                .isEqualTo(Fixtures.byId(
                        Moraine.moran(Fixtures.provinces(), "GRP_PC").features(), "CLUSTER"));
        assertThat(Fixtures.column(drawn, name + "_1")).containsOnly("old");
        assertThat(Fixtures.column(Fixtures.run("LocalMoran", Map.of("features", old, "field", "GRP_PC"), null), name))
                .containsOnly("old");
    }

    /** GeoServer adds the properties of such a request to those that the inverted query names. */
    @Test
    void featureInfoWithPropertyNamesStillGetsTheGeometryAndTheFields() throws Exception {
        SimpleFeatureCollection found = Fixtures.draw(
                moran("read=inputs", "weights=queen*mass:URBAN"),
                store.source(),
                new Query(null, Filter.INCLUDE, "NAME"),
                ALL);
        assertThat(Fixtures.byId(found, "LISA"))
                .isEqualTo(Fixtures.byId(
                        Moraine.moran(
                                        Fixtures.provinces(),
                                        "GRP_PC",
                                        Options.defaults().weights("queen*mass:URBAN"))
                                .features(),
                        "LISA"));
        assertThat(found.getSchema().getAttributeDescriptors())
                .map(AttributeDescriptor::getLocalName)
                .contains("NAME")
                .doesNotContain("CAPITAL");
    }

    @Test
    void whereAnalysesAndReturnsASubset() throws Exception {
        assertThat(lisa(moran("where=URBAN > 40"), Filter.INCLUDE)).isEqualTo(expected(ECQL.toFilter("URBAN > 40")));
        Filter east = ECQL.toFilter("BBOX(the_geom, 105, 10, 140, 60)");
        assertThat(lisa(moran("where=BBOX(the_geom, 105, 10, 140, 60)"), Filter.INCLUDE))
                .isEqualTo(expected(east));
    }
}
