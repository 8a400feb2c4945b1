package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.weights.support.Antimeridian;
import io.moraine.weights.support.Shapes;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The points that distances are measured from in place of centroids, such as capitals. */
final class GivenPoints {
    private final SampleBuilder sample;
    private final List<String> fields;
    private final double[] x;
    private final double[] y;
    private final boolean degrees;

    GivenPoints(SampleBuilder sample, List<String> fields) {
        this.sample = sample;
        this.fields = fields;
        x = sample.read(fields.get(0));
        y = sample.read(fields.get(1));
        sample.removeMissing(row -> Double.isNaN(x[row] + y[row]), "the coordinates {0}", this);
        Layer layer = sample.layer();
        var bounds = new Envelope();
        Arrays.stream(sample.rows()).forEach(row -> bounds.expandToInclude(x[row], y[row]));
        boolean possible = Shapes.looksGeographic(bounds);
        if (layer.crs().isGeographic() && !possible) {
            throw new InputException("The fields " + this
                    + " must be longitude and latitude, in that order, like the coordinates of " + layer.name() + ".");
        }
        // Capitals usually come in degrees, whatever the projection of the boundaries.
        degrees = layer.crs().isGeographic()
                || (possible
                        && (layer.geometries() == null
                                ? fields.get(1).matches("(?i)lat.*")
                                : !Shapes.looksGeographic(layer.shapes().bounds())));
        checkPlaces();
    }

    static List<String> parse(String text) {
        List<String> fields = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (fields.size() != 2 || fields.contains("")) {
            throw new IllegalArgumentException("name two fields, as in LON,LAT");
        }
        return fields;
    }

    /** Whether they are longitude and latitude, rather than in the plane of the layer. */
    boolean areDegrees() {
        return degrees;
    }

    Shapes shapes() {
        var points = new Shapes.Builder(sample.rows().length);
        for (int row : sample.rows()) {
            points.addPart(Shapes.POINT, DoubleBuffer.wrap(new double[] {x[row], y[row]}), 0, 1);
            points.endFeature();
        }
        return points.build();
    }

    /** Swapped fields put nearly every point far from its feature. A few hundred features show that. */
    private void checkPlaces() {
        Layer layer = sample.layer();
        int stride = 1 + sample.rows().length / 200;
        int[] rows = IntStream.range(0, sample.rows().length)
                .filter(k -> k % stride == 0)
                .map(k -> sample.rows()[k])
                .filter(row -> layer.shapes().dimension(row) == 2)
                .toArray();
        Optional<LonLatConverter> converter =
                degrees && !layer.crs().isGeographic() ? layer.crs().lonLatConverter() : Optional.empty();
        if (degrees && layer.geometries() != null && !layer.crs().isGeographic() && converter.isEmpty()) {
            sample.warn(
                    "The fields {0} were taken as longitude and latitude, in that order. Without a CRS they cannot be checked against the features: give {--crs}.",
                    this);
            return;
        }
        IntPredicate outside = row -> {
            Shapes own = layer.shapes().subset(new int[] {row});
            Envelope box =
                    converter.map(earth -> earth.degrees(own)).orElse(own).bounds();
            box.expandBy(box.getDiameter() / 2);
            double shift = degrees ? Antimeridian.towards(box.getMinX() + box.getWidth() / 2, x[row]) : 0;
            return !box.contains(x[row] + shift, y[row]);
        };
        int[] misplaced = Arrays.stream(rows).filter(outside).toArray();
        if (misplaced.length > 0) {
            sample.warn(
                    "The point in {0} lies far outside its feature for {1}. Check those values, and that x or longitude comes first.",
                    this, sample.names(misplaced));
        }
    }

    @Override
    public String toString() {
        return String.join(", ", fields);
    }
}
