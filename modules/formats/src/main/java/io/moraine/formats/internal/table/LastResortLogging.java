package io.moraine.formats.internal.table;

import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * A Log4j provider of the lowest priority, so that any real one wins. POI brings in Log4j's API, which otherwise prints
 * an error about a missing back end when GeoTools is first used.
 */
public final class LastResortLogging extends Provider {
    public LastResortLogging() {
        super(-1, "2.6.0", SimpleLoggerContextFactory.class);
    }
}
