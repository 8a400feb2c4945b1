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

/**
 * Reads and writes spatial weights, and reads distances, in the format that the file's extension names.
 *
 * <ul>
 *   <li>{@code .gal}, {@code .gwt} and {@code .kwt}: the files of GeoDa, PySAL and spdep.
 *   <li>{@code .mtx}: Matrix Market, in coordinate form.
 *   <li>{@code .swm}: the spatial weights matrix of ArcGIS.
 *   <li>A table, such as {@code .csv}, {@code .xlsx} or {@code .dta}: a square matrix, or a list of from, to and value.
 * </ul>
 *
 * <pre>{@code
 * SpatialWeights weights = WeightsFiles.readWeights(Path.of("queen.gal"), List.of("A", "B", "C"));
 * WeightsFiles.write(weights, Path.of("queen.gwt"));
 * }</pre>
 */
public final class WeightsFiles {
    private WeightsFiles() {}

    /**
     * Reads weights or distances as a table of pairs, with the {@linkplain ReadOptions#defaults() default options}. See
     * {@link #read(Path, ReadOptions)} for the table.
     *
     * @param file a file of weights or distances
     * @return a table with a row for each pair
     * @throws InputException if the file is missing, unreadable, damaged or of an unknown format
     */
    public static SimpleFeatureCollection read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads weights or distances as a table of pairs, for {@code Options.weights} or {@code Options.distances}. The
     * analysis then matches the ids to its features. The table has the ids of each pair and its value, as a rule in the
     * columns {@code from}, {@code to} and {@code value}. A list with columns for both weight and distance keeps its
     * own columns, so that it can serve as either.
     *
     * <pre>{@code
     * SimpleFeatureCollection railway = WeightsFiles.read(Path.of("distances.xlsx"), ReadOptions.defaults().layer("rail"));
     * }</pre>
     *
     * @param file a file of weights or distances
     * @param options what the file does not say about itself, such as its encoding or the sheet to read
     * @return a table with a row for each pair
     * @throws InputException if the file is missing, unreadable, damaged or of an unknown format
     */
    public static SimpleFeatureCollection read(Path file, ReadOptions options) {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(options, "options");
        return Formats.readPairs(file, options.settings());
    }

    /**
     * Reads weights for the features with some ids, with the {@linkplain ReadOptions#defaults() default options}. See
     * {@link #readWeights(Path, List, ReadOptions)} for the rules.
     *
     * @param file a file of weights
     * @param ids the id of each feature, in the order that the weights are to have
     * @return weights with a row for each id
     * @throws InputException if the file cannot be read as weights, or does not fit the ids
     */
    public static SpatialWeights readWeights(Path file, List<String> ids) {
        return readWeights(file, ids, ReadOptions.defaults());
    }

    /**
     * Reads weights for the features with some ids. The ids are needed because a file may list its features in any
     * order, and a GWT file omits those without links.
     *
     * <p>Ids are matched as the {@linkplain JoinOptions#defaults() keys of a join} are. A matrix without labels is
     * taken in order. A feature that the file does not list has no neighbours. A weight of 0 is no link, and a link
     * from a feature to itself is left out without a warning.
     *
     * @param file a file of weights
     * @param ids the id of each feature, in the order that the weights are to have
     * @param options what the file does not say about itself, such as its encoding or the sheet to read
     * @return weights with a row for each id, whose {@linkplain SpatialWeights#rawWeight raw weights} are the values in
     *     the file
     * @throws InputException if the file cannot be read; if an id is given twice; if the file has an id that is not
     *     given, a negative or infinite weight, or two different weights for one link; or if a matrix without labels
     *     does not have a row for each id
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
     * Writes weights to a new file. Row-standardised weights are written as they are, and all others as their
     * {@linkplain SpatialWeights#rawWeight raw weights}. Weights without {@linkplain SpatialWeights#withIds ids} get
     * the numbers from 1. Where the header of the format names a layer, the name of the file without its extension is
     * used.
     *
     * <p>A GAL file holds the links but not their weights. GAL and GWT files have underscores for the spaces in ids. An
     * {@code .swm} file needs ids that are whole numbers. A {@code .dta} file is a square matrix of at most 11,000
     * features, which Stata matches to the data by order.
     *
     * @param weights the weights to write
     * @param file a {@code .gal}, {@code .gwt}, {@code .mtx}, {@code .swm}, {@code .csv} or {@code .dta} file that does
     *     not exist
     * @return warnings about what the format could not hold; empty if there are none
     * @throws InputException if the extension is none of these, the file exists or cannot be created, the format cannot
     *     hold the ids or so many features, or there are more than 500,000,000 links
     * @throws IOException if writing fails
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
