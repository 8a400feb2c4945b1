package io.moraine.plugin.internal;

import io.moraine.analysis.spi.Limits;
import io.moraine.analysis.spi.Method;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * What the administrator allows, and the cache and the queue that all requests share.
 *
 * @param threads for one analysis
 * @param slots the analyses that may compute at once
 */
record Host(Limits limits, int threads, Duration timeout, Semaphore slots, AnswerCache cache) {
    private static @Nullable Host shared;

    static synchronized Host shared() {
        if (shared == null) {
            shared = configured(name -> System.getProperty(
                    name, System.getenv(name.toUpperCase(Locale.ROOT).replace('.', '_'))));
        }
        return shared;
    }

    static Host configured(Function<String, @Nullable String> settings) {
        ToLongBiFunction<String, Long> setting = (name, fallback) -> {
            String text = settings.apply("moraine." + name);
            if (text != null && !text.strip().matches("[1-9]\\d{0,17}")) {
                throw new ProcessException("The server's setting moraine." + name
                        + " must be a positive whole number, not '" + text + "'.");
            }
            return text == null ? fallback : Long.parseLong(text.strip());
        };
        return new Host(
                new Limits(
                        setting.applyAsLong("max.features", 250_000L),
                        setting.applyAsLong("max.links", 20_000_000L),
                        setting.applyAsLong("max.permutations", 99_999L),
                        (double) setting.applyAsLong("max.work", 20_000_000_000L)),
                (int) Math.min(1024, setting.applyAsLong("threads", 2L)),
                Duration.ofSeconds(Math.min(31_536_000, setting.applyAsLong("max.seconds", 120L))),
                new Semaphore((int) Math.min(1024, setting.applyAsLong("max.concurrent", 2L)), true),
                new AnswerCache(setting.applyAsLong("cache.bytes", 64L << 20)));
    }

    Answer answer(Method<?> method, Layer layer, Request request) {
        Workers workers = request.workers();
        return cache.get(ContentKey.of(method, layer, request), workers, () -> {
            try {
                while (!slots.tryAcquire(AnswerCache.POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    workers.checkCancelled();
                }
            } catch (InterruptedException e) {
                throw AnswerCache.interrupted();
            }
            try {
                return Answer.of(method.run(layer, request));
            } finally {
                slots.release();
            }
        });
    }
}
