package io.moraine.plugin.internal;

import io.moraine.Progress;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * One execution of a process, checked but with nothing read yet.
 *
 * @param request without its tables
 * @param maxAge how old a read may be that answers it
 */
record ProcessCall(
        Method<?> method,
        Request request,
        Progress progress,
        SimpleFeatureCollection features,
        Map<Option<?>, SimpleFeatureCollection> tables,
        Duration maxAge) {
    /** Equal for calls that give the same answer on the same data. */
    String settings() {
        var digest = new RowDigest();
        digest.add(method.name() + request.modes());
        request.given().forEach((name, given) -> {
            digest.add(name);
            digest.add(given.values().size());
            given.values().forEach(value -> digest.add(String.valueOf(value)));
        });
        return HexFormat.of().formatHex(digest.finish().array());
    }
}
