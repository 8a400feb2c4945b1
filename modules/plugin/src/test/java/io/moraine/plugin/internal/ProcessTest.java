package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.collection.DelegateSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class ProcessTest {
    private final ListFeatureCollection provinces = Fixtures.provinces();

    private SimpleFeatureCollection moran(
            SimpleFeatureCollection features, String name, Object value, ProgressListener listener) {
        return Fixtures.run("LocalMoran", Map.of("features", features, "field", "GRP_PC", name, value), listener);
    }

    @Test
    void keepsIdsOrderCrsAndAttributesInEitherAxisOrderAndClosesIterators() throws Exception {
        CoordinateReferenceSystem latitudeFirst = CRS.decode("urn:ogc:def:crs:EPSG::4326");
        SimpleFeatureType type = SimpleFeatureTypeBuilder.retype(provinces.getSchema(), latitudeFirst);
        var open = new AtomicInteger();
        var swapped = new ListFeatureCollection(type) {
            @Override
            public SimpleFeatureIterator features() {
                open.incrementAndGet();
                return new DelegateSimpleFeatureIterator(list.iterator()) {
                    @Override
                    public void close() {
                        open.decrementAndGet();
                    }
                };
            }
        };
        for (SimpleFeature feature : provinces) {
            SimpleFeature copy =
                    SimpleFeatureBuilder.build(type, feature.getAttributes(), "p." + feature.getAttribute("NAME"));
            copy.setDefaultGeometry(
                    new AffineTransformation(0, 1, 0, 1, 0, 0).transform((Geometry) feature.getDefaultGeometry()));
            swapped.add(copy);
        }
        SimpleFeatureCollection result = moran(swapped, "weights", "power", null);
        assertThatThrownBy(() -> moran(swapped, "weights", "knn:99", null)).isInstanceOf(ProcessException.class);
        assertThat(open).hasValue(0);
        assertThat(result.getSchema().getCoordinateReferenceSystem()).isEqualTo(latitudeFirst);
        assertThat(DataUtilities.list(result)).zipSatisfy(DataUtilities.list(swapped), (out, in) -> {
            assertThat(out.getID()).isEqualTo(in.getID());
            assertThat(out.getAttributes()).startsWith(in.getAttributes().toArray());
        });
        assertThat(Fixtures.column(result, "LISA"))
                .zipSatisfy(
                        Fixtures.column(
                                Moraine.moran(
                                                provinces,
                                                "GRP_PC",
                                                Options.defaults().weights("power"))
                                        .features(),
                                "LISA"),
                        (actual, expected) -> assertThat((Double) actual).isCloseTo((Double) expected, within(1e-12)));
    }

    @Test
    void errorsCarryTheMessageOfTheLibrary() {
        assertThatThrownBy(() -> Fixtures.run("Geary", Map.of("features", provinces, "field", "GRP"), null))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("Did you mean GRP_PC?");
        assertThatThrownBy(() -> moran(provinces, "permutations", 2.7, null))
                .hasMessageContaining("for 'permutations': it must be a whole number");
        assertThatThrownBy(() -> moran(provinces, "permutations", 100_000, null))
                .hasMessageContaining("limit of 99,999");
        assertThatThrownBy(() -> moran(provinces, "weights", "file:weights.gal", null))
                .hasMessageContaining("cannot name a file");
        assertThatThrownBy(() -> moran(provinces, "distances", "distances.csv", null))
                .hasMessageContaining("cannot name a file");
    }

    @Test
    void everyPartOfADissolvedRegionGetsItsResult() {
        List<Object> whole = Fixtures.column(moran(provinces, "weights", "queen", null), "LISA");
        provinces.add(SimpleFeatureBuilder.build(
                provinces.getSchema(), provinces.iterator().next().getAttributes(), "provinces.30"));
        assertThat(Fixtures.column(moran(provinces, "dissolve", "NAME", null), "LISA"))
                .startsWith(whole.toArray())
                .endsWith(whole.get(0))
                .hasSize(30);
    }

    @Test
    void distancesComeAsATable() throws Exception {
        SimpleFeatureType type = DataUtilities.createType("pairs", "from:String,to:String,distance:Double");
        var pairs = new ListFeatureCollection(type);
        List<Object> names = Fixtures.column(provinces, "NAME");
        for (int i = 0; i < 29; i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(SimpleFeatureBuilder.build(type, List.of(names.get(i), names.get(j), 7.0), null));
            }
        }
        // With all features equally far apart, Moran's I is -1 / (n - 1) whatever the values.
        Object index = Fixtures.column(
                        Fixtures.run(
                                "GlobalMoran",
                                Map.of("features", provinces, "field", "URBAN", "distances", pairs, "id", "NAME"),
                                null),
                        "moranI")
                .get(0);
        assertThat((Double) index).isCloseTo(-1.0 / 28, within(1e-12));
    }

    @Test
    void sixteenCallersShareOneComputationAndAnEditGivesANewOne() throws Exception {
        Set<Object> computing = ConcurrentHashMap.newKeySet();
        var together = new CyclicBarrier(16);
        Callable<List<Object>> call = () -> {
            together.await();
            return Fixtures.column(
                    moran(Fixtures.provinces(), "permutations", 99_998, new NullProgressListener() {
                        @Override
                        public void setTask(InternationalString task) {
                            computing.add(this);
                        }
                    }),
                    "LISA_P");
        };
        ExecutorService pool = Executors.newFixedThreadPool(16);
        Set<List<Object>> results = new HashSet<>();
        for (Future<List<Object>> result : pool.invokeAll(Collections.nCopies(16, call))) {
            results.add(result.get());
        }
        pool.shutdown();
        assertThat(results).hasSize(1);
        assertThat(computing).hasSize(1);
        provinces.iterator().next().setAttribute("GRP_PC", 1);
        assertThat(results).doesNotContain(Fixtures.column(moran(provinces, "permutations", 99_998, null), "LISA_P"));
    }

    @Test
    void anEditedGeometryGivesANewResult() {
        List<Object> before = Fixtures.column(moran(provinces, "weights", "queen", null), "CLUSTER");
        provinces.iterator().next().setDefaultGeometry(null);
        assertThat(Fixtures.column(moran(provinces, "weights", "queen", null), "CLUSTER"))
                .startsWith("MISSING")
                .isNotEqualTo(before);
    }

    @Test
    void aCancelStopsARunAtItsNextStepAndLeavesNothingCached() {
        var reportsAfterCancel = new AtomicInteger();
        var listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                reportsAfterCancel.addAndGet(isCanceled() ? 1 : 0);
                setCanceled(isCanceled() || getTask().toString().equals("Permutations"));
            }
        };
        Map<String, Object> input =
                Map.of("features", provinces, "field", "GRP_PC", "weights", "power", "permutations", 99_997);
        assertThatThrownBy(() -> Fixtures.run("LocalMoran", input, listener))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("cancelled");
        assertThat(reportsAfterCancel).hasValue(0);
        assertThat(Fixtures.run("LocalMoran", input, null).size()).isEqualTo(29);
    }

    @Test
    void theCacheDropsTheOldestResultsWhenItIsFull() {
        var cache = new ResultCache(250);
        List<String> computed = new ArrayList<>();
        for (String key : List.of("a", "b", "a", "c", "a", "b")) {
            cache.get(key, Workers.all(), () -> {
                computed.add(key);
                Layer summary = Layer.table(key, 0, List.of());
                return new CachedResult(key, RowIndex.EMPTY, List.of(), summary, summary, Map.of(), List.of(), 100);
            });
        }
        assertThat(computed).containsExactly("a", "b", "c", "b");
    }

    @Test
    void aProcessTakesNestedWeightsAndLinks() {
        Map<String, Object> input = Map.of(
                "features",
                provinces,
                "field",
                "URBAN",
                "weights",
                "knn:2*economic:GRP_PC",
                "symmetric",
                true,
                "link",
                List.of("Xinjiang,Yunnan", "Beijing,Fujian"),
                "connect",
                true);
        Options options = Options.defaults()
                .weights("knn:2*economic:GRP_PC")
                .set("symmetric", "true")
                .set("link", "Xinjiang,Yunnan", "Beijing,Fujian")
                .set("connect", "true");
        SimpleFeatureCollection summary = Fixtures.run("GlobalMoran", input, null);
        assertThat(Fixtures.column(summary, "moranI"))
                .containsExactly(
                        Moraine.moran(provinces, "URBAN", options).summary().moranI());
        Result<?> direct = Moraine.moran(provinces, "URBAN", options);
        assertThat(Fixtures.column(summary, "conclusion"))
                .containsExactly(direct.conclusion().name().toLowerCase(Locale.ROOT));
        assertThat(Fixtures.column(summary, "finding")).containsExactly(direct.finding());
        assertThat(Fixtures.column(summary, "weights_added").toString())
                .contains("Xinjiang to Yunnan; Beijing to Fujian");
    }

    @Test
    void periodsWorkInEveryProcessThatTakesThem() {
        double[] urban = Fields.numbers(Layer.of(provinces), "URBAN");
        Layer years = Layer.of(provinces)
                .with(IntStream.range(0, 4)
                        .mapToObj(t -> Column.of("U200" + t, Vectors.of(29, i -> urban[i] + t * (i % 7))))
                        .toList());
        Map<String, Object> input = Map.of("features", years, "field", "U");
        Map.<String, Result<?>>of(
                        "LocalMoran",
                        Moraine.moran(years, List.of("U"), Options.defaults()),
                        "Transitions",
                        Moraine.transitions(years, "U", Options.defaults()),
                        "EmergingHotSpots",
                        Moraine.emerging(years, "U", Options.defaults()))
                .forEach((process, result) -> assertThat(DataUtilities.list(Fixtures.run(process, input, null)))
                        .zipSatisfy(DataUtilities.list(result.features()), (ours, expected) -> assertThat(
                                        ours.getAttributes())
                                .isEqualTo(expected.getAttributes())));
        assertThat(Fixtures.column(Fixtures.run("GlobalMoran", input, null), "INDEX"))
                .isEqualTo(Fixtures.column(
                        Moraine.moran(years, List.of("U"), Options.defaults())
                                .tables()
                                .get("indices"),
                        "INDEX"));
    }
}
