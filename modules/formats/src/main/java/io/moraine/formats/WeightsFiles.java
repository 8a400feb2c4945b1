package io.moraine.formats;

import io.moraine.analysis.NeighbourSummary;
import io.moraine.analysis.Result;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.formats.internal.Staging;
import io.moraine.formats.internal.table.PairReader;
import io.moraine.formats.internal.table.PairWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads and writes weights and distances: GAL, GWT, Matrix Market, and matrices or lists in CSV, TSV and xlsx. */
public final class WeightsFiles {
    private WeightsFiles() {}

    public static SimpleFeatureCollection read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** A table of from, to and value, for {@code Options.weights} or {@code Options.distances}. */
    public static SimpleFeatureCollection read(Path file, ReadOptions options) {
        return PairReader.read(file, options.hints());
    }

    /**
     * Writes the weights of {@code Moraine.weights} to a new .gal, .gwt, .mtx or .csv file.
     *
     * @return warnings about what the format could not hold
     */
    public static List<String> write(Result<NeighbourSummary> weights, Path file) throws IOException {
        try (var staging = new Staging(false)) {
            List<String> warnings = new PairWriter(file, staging).write(Outcome.of(weights));
            staging.commit();
            return warnings;
        }
    }
}
