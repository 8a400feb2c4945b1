package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an administrator's settings and a client's cancelling do to a run. */
class HostLimitsTest {
    private static final AnalysisProcess MORAN = AnalysisProcess.all().get(0);
    /** Hours of work, on a layer so small that nothing else takes time. */
    private static final Map<String, Object> ENDLESS =
            Map.of("features", Fixtures.provinces(), "field", "URBAN", "weights", "power", "permutations", 99_999_999);

    private static HostSettings host(String... settings) {
        Map<String, String> all =
                new HashMap<>(Map.of("moraine.max.permutations", "99999999", "moraine.max.work", "999999999999999"));
        Stream.of(settings).forEach(setting -> all.put("moraine." + setting.split("=")[0], setting.split("=")[1]));
        return HostSettings.configured(all::get);
    }

    @ParameterizedTest
    @CsvSource({
        "max.features=20,more than 20 features",
        "max.vertices=20,more than 20 vertices",
        "max.work=20,steps; the limit is 20",
        "max.links=20,links or more"
    })
    void workIsRefusedBeforeItStarts(String setting, String message) {
        assertThatThrownBy(() ->
                        MORAN.execute(Map.of("features", Fixtures.provinces(), "field", "URBAN"), null, host(setting)))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining(message);
    }

    @Test
    @Timeout(60)
    void theTimeLimitStopsALongRunAndFreesItsSlot() {
        HostSettings host = host("max.seconds=1");
        assertThatThrownBy(() -> MORAN.execute(ENDLESS, null, host)).hasMessageContaining("time limit of 1 second");
        assertThat(host.slots().availablePermits()).isEqualTo(2);
    }

    @Test
    @Timeout(60)
    void aSecondRequestNeitherReadsNorComputesUntilTheFirstIsCancelled() throws Exception {
        HostSettings host = host("max.concurrent=1");
        var running = new CountDownLatch(1);
        var listener = new DefaultProgressListener() {
            @Override
            public void setTask(InternationalString task) {
                if (task.toString().equals("Permutations")) {
                    running.countDown();
                }
            }
        };
        var store = new CountingStore(Fixtures.provinces());
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<?> first = pool.submit(() -> MORAN.execute(ENDLESS, listener, host));
        running.await();
        Future<Map<String, Object>> second = pool.submit(
                () -> MORAN.execute(Map.of("features", store.source().getFeatures(), "field", "GRP_PC"), null, host));
        assertThatThrownBy(() -> second.get(400, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        assertThat(store.wholeReads).hasValue(0);
        listener.setCanceled(true);
        assertThatThrownBy(first::get).hasMessageContaining("cancelled");
        assertThat(second.get()).containsKey("result");
        pool.shutdown();
    }

    @ParameterizedTest
    @CsvSource({
        "alpha,,could not read",
        "summary-only,,could not read",
        "distances,,must be a table",
        "summary-only,abc,'false, true'",
        "prefix,a b,names in GML",
        "prefix,1,names in GML",
        "where,URBAN > abs(3),cannot call a function"
    })
    void anInputThatCannotBeUsedIsRefused(String name, String value, String message) {
        Map<String, Object> input = new HashMap<>(Map.of("features", Fixtures.provinces(), "field", "URBAN"));
        input.put(name, value);
        assertThatThrownBy(() -> MORAN.execute(input, null))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining(message);
    }
}
