package io.moraine.analysis.internal.weighing;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Globe;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Ruler;
import io.moraine.spi.Lazy;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.spi.Parts;
import io.moraine.weights.spi.Shapes;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where the features of a sample are: their geometries, the distances between them, and the weights that follow. */
public final class Space {
    private final Sample sample;
    private final Layer layer;
    private final @Nullable Layer matrix;

    /** Present if the layer is projected, and is measured on the sphere all the same. */
    private final Lazy<Optional<Globe>> sphere = new Lazy<>(this::chooseSphere);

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

    private Optional<Globe> chooseSphere() {
        Crs crs = layer.crs();
        Optional<WeightsOptions.Measure> asked = request().find(WeightsOptions.MEASURE);
        if (crs.isGeographic()
                || !asked.map(measure -> measure == WeightsOptions.Measure.SPHERE)
                        .orElseGet(crs::isMercator)) {
            return Optional.empty();
        }
        Optional<Globe> globe = crs.globe();
        if (globe.isEmpty() && asked.isPresent()) {
            throw new InputException("Cannot measure " + layer.name() + " on the sphere, because its CRS is "
                    + (crs.isKnown() ? "in a projection that Moraine cannot undo" : "unknown") + ". Check {--crs}.");
        }
        return globe;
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
        StackedRows.check(sample, shapes);
        StrayPoints.checkOrigin(sample, shapes);
    }

    /** The requested weights among the sample's rows, normalised. */
    public SpatialWeights weights() {
        SpatialWeights built = specification().build(this);
        return request().find(WeightsOptions.NORMALIZE).map(built::normalized).orElse(built);
    }

    /** The unit of {@link #distances}. */
    public Ruler ruler() {
        return matrix == null ? rulerOfGeometries() : Ruler.MATRIX;
    }

    Ruler rulerOfGeometries() {
        return sphere.get().isPresent() ? Ruler.onSphere(layer.crs()) : Ruler.of(layer.crs());
    }

    /** The geometries where {@link #rulerOfGeometries} holds. */
    Places measured(UnaryOperator<Shapes> change) {
        Globe globe = sphere.get().orElse(null);
        return bounded(layer.places(
                sample.rows(),
                shapes -> change.apply(globe == null ? shapes : inDegrees(shapes, globe)),
                rulerOfGeometries().geographic()));
    }

    private Shapes inDegrees(Shapes shapes, Globe globe) {
        Shapes degrees = globe.degrees(shapes);
        if (degrees.impossibleVertex() >= 0) {
            throw new InputException("Part of " + layer.name()
                    + " lies outside the area of its CRS. Check {--crs}, or give {--measure plane}.");
        }
        return degrees;
    }

    /** Warns of features so remote, at least {@code least} from the rest, that they set an automatic distance. */
    public void checkStrays(Places places, double least, String what, String remedy) {
        StrayPoints.check(this, places, least, what, remedy);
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
        if (!rulerOfGeometries().geographic()
                && request().find(WeightsOptions.MEASURE).isEmpty()) {
            layer.crs().globe().ifPresent(globe -> Distortion.check(sample, globe));
        }
        if (request().get(WeightsOptions.CENTROID) == WeightsOptions.Centroid.LARGEST) {
            return measured(shapes -> Parts.largest(shapes, rulerOfGeometries().geographic()));
        }
        if (request().find(WeightsOptions.CENTROID).isEmpty()) {
            FarCentroids.check(sample);
        }
        return measured(UnaryOperator.identity());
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
        return (rulerOfGeometries().geographic() ? "great-circle distances" : "planar distances")
                + (request().get(WeightsOptions.CENTROID) == WeightsOptions.Centroid.LARGEST
                        ? " between largest parts"
                        : "");
    }
}
