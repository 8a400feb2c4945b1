package io.moraine.formats.internal.table;

import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * POI brings Log4j's API, which prints an error at the first use of GeoTools if it finds no back end. This one has the
 * lowest priority, so that any other wins.
 */
public final class LastResortLogging extends Provider {
    public LastResortLogging() {
        super(-1, "2.6.0", SimpleLoggerContextFactory.class);
    }
}
