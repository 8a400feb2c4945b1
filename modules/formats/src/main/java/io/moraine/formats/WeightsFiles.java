package io.moraine.formats;

import io.moraine.InputException;
import io.moraine.analysis.NeighbourSummary;
import io.moraine.analysis.Result;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads and writes weights and distances: GAL, GWT, Matrix Market, ArcGIS weights, and matrices or lists in tables. */
public final class WeightsFiles {
    private WeightsFiles() {}

    public static SimpleFeatureCollection read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** A table of from, to and value, for {@code Options.weights} or {@code Options.distances}. */
    public static SimpleFeatureCollection read(Path file, ReadOptions options) {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(options, "options");
        return Formats.readPairs(file, options.settings());
    }

    public static SpatialWeights readWeights(Path file, List<String> ids) {
        return readWeights(file, ids, ReadOptions.defaults());
    }

    /**
     * Reads weights for the features with these ids, in this order. The ids are needed because a file may list its
     * features in any order, and a GWT file omits those without links. A link from a feature to itself is left out. A
     * matrix without labels is taken in order.
     *
     * @throws InputException if the file has an id that is not among them
     */
    public static SpatialWeights readWeights(Path file, List<String> ids, ReadOptions options) {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(ids, "ids");
        Objects.requireNonNull(options, "options");
        ids.forEach(id -> Objects.requireNonNull(id, "an element of ids"));
        if (new HashSet<>(ids).size() < ids.size()) {
            throw new InputException("The list of ids has duplicates. An id must identify one feature.");
        }
        PairList pairs = PairList.of(Formats.readPairs(file, options.settings()), "weight");
        PairList.Entries links = pairs.among(
                pairs.kind() == PairList.Kind.UNLABELLED
                        ? pairs.rowsInOrder(ids.size(), "the list of ids")
                        : pairs.requireAll(Keys.match(pairs.ids(), ids), ids, "the list of ids", ""),
                "weight",
                selfLinks -> {});
        return SpatialWeights.ofLinks(ids.size(), links.from(), links.to(), links.values())
                .withIds(ids, pairs.idField())
                .describedAs("from " + pairs.source());
    }

    /**
     * Writes a new .gal, .gwt, .mtx, .swm, .dta or .csv file, with row-standardised weights if they are, and otherwise
     * unscaled ones. Features without {@linkplain SpatialWeights#withIds ids} are numbered from 1.
     *
     * @return warnings about what the format could not hold
     */
    public static List<String> write(SpatialWeights weights, Path file) throws IOException {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(file, "file");
        return writeFile(weights, file, FileNames.stem(file));
    }

    /**
     * Writes the weights of a result of {@code Moraine.weights} to a new file.
     *
     * @param weights the result whose weights are written
     * @param file the file to create, whose extension chooses the format
     * @return warnings about what the format could not hold; empty if there are none
     * @throws InputException if the file exists or cannot be created, or the format cannot hold the weights
     * @throws IOException if writing fails
     * @deprecated This is the only method that ties the formats to the analyses. Call {@link #write(SpatialWeights,
     *     Path, String)} with {@code result.spatialWeights().orElseThrow()} and
     *     {@code result.features().getSchema().getTypeName()}, which writes the same file.
     */
    @Deprecated
    public static List<String> write(Result<NeighbourSummary> weights, Path file) throws IOException {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(file, "file");
        return writeFile(
                weights.spatialWeights().orElseThrow(),
                file,
                Layer.of(weights.features()).name());
    }

    /**
     * Writes weights to a new file, and names the layer that they belong to. In all else this is
     * {@link #write(SpatialWeights, Path)}.
     *
     * @param weights the weights to write
     * @param file the file to create, whose extension chooses the format
     * @param layerName the name of the layer. It goes into the header of a GWT file, and of a GAL file if the weights
     *     have an id field, with underscores for spaces. The other formats do not store it
     * @return warnings about what the format could not hold; empty if there are none
     * @throws InputException if the name is blank, the file exists or cannot be created, or the format cannot hold the
     *     weights
     * @throws IOException if writing fails
     */
    public static List<String> write(SpatialWeights weights, Path file, String layerName) throws IOException {
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(layerName, "layerName");
        if (layerName.isBlank()) {
            throw new InputException("The name of the layer must not be blank.");
        }
        return writeFile(weights, file, layerName);
    }

    private static List<String> writeFile(SpatialWeights weights, Path file, String layerName) throws IOException {
        if (Files.exists(file)) {
            throw new InputException(file + " already exists. Delete it, or choose another name.");
        }
        try (var staging = new Staging(false)) {
            List<String> warnings = Formats.weightsOutput(file, staging).write(weights, layerName);
            staging.commit();
            return warnings;
        }
    }
}
