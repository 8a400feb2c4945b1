package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Limits;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * What the administrator allows, and the cache and the queue that all requests share.
 *
 * @param threads for one analysis
 * @param slots the analyses that may read or compute at once
 */
record HostSettings(
        Limits limits,
        long vertices,
        int threads,
        Duration timeout,
        Semaphore slots,
        ResultCache cache,
        SharedReads reads,
        RecentReads recent) {
    private static @Nullable HostSettings shared;

    static synchronized HostSettings shared() {
        if (shared == null) {
            shared = configured(name -> System.getProperty(
                    name, System.getenv(name.toUpperCase(Locale.ROOT).replace('.', '_'))));
        }
        return shared;
    }

    static HostSettings configured(Function<String, @Nullable String> settings) {
        ToLongBiFunction<String, Long> setting = (name, fallback) -> {
            String text = settings.apply("moraine." + name);
            if (text != null && !text.strip().matches("[1-9]\\d{0,17}")) {
                throw new ProcessException("The server's setting moraine." + name
                        + " must be a positive whole number, not '" + text + "'.");
            }
            return text == null ? fallback : Long.parseLong(text.strip());
        };
        return new HostSettings(
                new Limits(
                        setting.applyAsLong("max.features", 250_000L),
                        setting.applyAsLong("max.links", 20_000_000L),
                        setting.applyAsLong("max.permutations", 99_999L),
                        (double) setting.applyAsLong("max.work", 20_000_000_000L)),
                setting.applyAsLong("max.vertices", 25_000_000L),
                (int) Math.min(1024, setting.applyAsLong("threads", 2L)),
                Duration.ofSeconds(Math.min(31_536_000, setting.applyAsLong("max.seconds", 120L))),
                new Semaphore((int) Math.min(1024, setting.applyAsLong("max.concurrent", 2L)), true),
                new ResultCache(setting.applyAsLong("cache.bytes", 64L << 20)),
                new SharedReads(),
                new RecentReads());
    }

    void expectVertices(long count) {
        if (count > vertices) {
            throw new InputException(
                    "The layer has more than " + Formatting.count(vertices) + " vertices, which is the limit.");
        }
    }

    /** From a read that begins after this call, unless the call allows an older one. */
    CachedResult answer(ProcessCall call, Optional<FeatureOrigin> origin) {
        Workers workers = call.request().workers(call.progress());
        if (origin.isEmpty() || !call.tables().isEmpty()) {
            return read(call, () -> {});
        }
        Object key = List.of(origin.get().identity(), call.settings());
        return recent.find(key, call.maxAge())
                .flatMap(cache::find)
                .orElseGet(() -> reads.get(key, workers, begin -> {
                    CancellableWait.briefly();
                    var begun = new AtomicLong();
                    CachedResult answer = read(call, () -> {
                        begin.run();
                        begun.set(System.nanoTime());
                    });
                    recent.keep(key, answer.key(), begun.get());
                    return answer;
                }));
    }

    private CachedResult read(ProcessCall call, Runnable begin) {
        Workers workers = call.request().workers(call.progress());
        while (!CancellableWait.acquire(slots)) {
            workers.checkCancelled();
        }
        try {
            begin.run();
            Request request = call.request();
            boolean withIds = request.find(CommonOptions.ID).isPresent()
                    || request.find(CommonOptions.WHERE).isPresent();
            FeatureSnapshot snapshot = FeatureSnapshot.of(call.features(), withIds, this, workers);
            var key = new StringBuilder(call.settings() + snapshot.digest());
            for (Map.Entry<Option<?>, SimpleFeatureCollection> table :
                    call.tables().entrySet()) {
                FeatureSnapshot rows = FeatureSnapshot.of(table.getValue(), withIds, this, workers);
                request = request.withTable(table.getKey(), rows.layer());
                key.append(table.getKey().name()).append(rows.digest());
            }
            Request whole = request;
            return cache.get(
                    key.toString(),
                    workers,
                    () -> CachedResult.of(
                            key.toString(),
                            snapshot,
                            call.method().run(snapshot.layer(), whole, limits, call.progress())));
        } finally {
            slots.release();
        }
    }
}
