package io.moraine.analysis.internal.weighing;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Ruler;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.spi.Shapes;
import org.jspecify.annotations.Nullable;

/** Where the features of a sample are: their geometries, the distances between them, and the weights that follow. */
public final class Space {
    private final Sample sample;
    private final Layer layer;
    private final @Nullable Layer matrix;

    public Space(Sample sample) {
        this.sample = sample;
        layer = sample.layer();
        matrix = request().find(WeightsOptions.DISTANCES).orElse(null);
    }

    Sample sample() {
        return sample;
    }

    Request request() {
        return sample.request();
    }

    private WeightsSpec specification() {
        return WeightsOptions.chosen(layer, request()).get(0);
    }

    /** Removes the features that the weights cannot place. */
    public void removeUnweighable() {
        if (specification().basis() != WeightsKind.Basis.TABLE) {
            removeUnplaced();
        }
    }

    /** Removes the features that have no geometry, unless a table of distances says where they are. */
    public void removeUnplaced() {
        if (matrix != null) {
            return;
        }
        if (layer.geometries() == null) {
            throw new InputException(
                    layer.name()
                            + " has no geometry. Name two numeric columns with {--coordinates}, which also shows any cell that is not a number, or give {--distances} or {--weights file:PATH}.");
        }
        Shapes shapes = layer.shapes();
        int vertex = shapes.impossibleVertex();
        if (vertex >= 0) {
            throw new InputException(layer.name() + " has the impossible coordinates " + shapes.x(vertex) + ", "
                    + shapes.y(vertex) + ".");
        }
        if (layer.crs().isGeographic() && !Shapes.looksGeographic(shapes.bounds())) {
            throw new InputException(
                    "The CRS of " + layer.name() + " is longitude and latitude, but its coordinates reach "
                            + shapes.bounds().toString().replace("Env", "")
                            + ". Check for swapped columns or a row of totals, or name the right CRS with {--crs}.");
        }
        sample.removeMissing(shapes::isEmpty, "a geometry");
    }

    /** The requested weights among the sample's rows, normalised. */
    public SpatialWeights weights() {
        SpatialWeights built = specification().build(this);
        return request().find(WeightsOptions.NORMALIZE).map(built::normalized).orElse(built);
    }

    /** The unit of {@link #distances}. */
    public Ruler ruler() {
        return matrix == null ? Ruler.of(layer.crs()) : Ruler.MATRIX;
    }

    Places geometries() {
        return bounded(layer.places(sample.rows()));
    }

    /** The places to measure between: by the table of distances if there is one, and else the geometries. */
    public Places distances() {
        if (matrix != null) {
            return bounded(PairMatcher.distances(sample, matrix));
        }
        if (!layer.crs().isKnown() && Shapes.looksGeographic(layer.shapes().bounds())) {
            sample.warn(
                    layer.name()
                            + " has no CRS, so distances were measured in the plane. If its coordinates are longitude and latitude, give {--crs EPSG:4326}.");
        }
        return geometries();
    }

    private Places bounded(Places places) {
        return places.maxLinks(request().limits().links())
                .threads(request().workers().threads())
                .progress(request().progress());
    }

    public String describeDistances() {
        if (matrix != null) {
            return "distances from " + matrix.name();
        }
        return layer.crs().isGeographic() ? "great-circle distances" : "planar distances";
    }
}
