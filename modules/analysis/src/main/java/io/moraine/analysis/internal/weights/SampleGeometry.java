package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.layer.support.time.PeriodGeometries;
import io.moraine.support.Lazy;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.Shapes;
import io.moraine.weights.support.access.WeightsInternals;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where the features of a sample are: their geometries, the distances between them, and the weights that follow. */
public final class SampleGeometry {
    /** Weights, with what building them did to the sample. */
    private record Built(SpatialWeights weights, int[] rows, List<Message> warnings) {}

    private final SampleBuilder sample;
    private final Layer layer;
    private final @Nullable Layer matrix;

    /** Present if the layer is projected, and is measured on the sphere all the same. */
    private final Lazy<Optional<LonLatConverter>> sphere = new Lazy<>(this::chooseSphere);

    private final Lazy<Optional<GivenPoints>> points;
    private final WeightFields sources;
    /** The places of {@link #distances}, and the rows that they were found for. */
    private @Nullable Places cachedPlaces;

    private int[] cachedRows = {};

    public SampleGeometry(SampleBuilder sample) {
        this.sample = sample;
        layer = sample.layer();
        matrix = request().find(WeightsOptions.DISTANCES).orElse(null);
        points = new Lazy<>(() -> request()
                .find(WeightsOptions.COORDINATES)
                .filter(given -> matrix == null)
                .map(fields -> new GivenPoints(sample, fields)));
        sources = new WeightFields(sample);
    }

    /** The fields that the weights were made from. */
    public WeightFields sources() {
        return sources;
    }

    LinkAdder linkAdder() {
        return new LinkAdder(this);
    }

    SampleBuilder sample() {
        return sample;
    }

    RunContext context() {
        return sample.context();
    }

    Request request() {
        return sample.request();
    }

    private Optional<LonLatConverter> chooseSphere() {
        Crs crs = layer.crs();
        Optional<WeightsOptions.Measure> asked = request().find(WeightsOptions.MEASURE);
        boolean wanted = asked.isPresent() ? asked.get() == WeightsOptions.Measure.SPHERE : crs.isMercator();
        if (crs.isGeographic() || !wanted) {
            return Optional.empty();
        }
        Optional<LonLatConverter> lonLatConverter = crs.lonLatConverter();
        if (lonLatConverter.isEmpty() && asked.isPresent()) {
            throw new InputException("Cannot measure " + layer.name() + " on the sphere, because its CRS is "
                    + (crs.isKnown() ? "in a projection that Moraine cannot undo" : "unknown") + ". Check {--crs}.");
        }
        return lonLatConverter;
    }

    private WeightsExpression expression() {
        return WeightsOptions.chosen(layer, request()).get(0).expression();
    }

    /** Removes the features that the weights cannot place. */
    public void removeUnweighable() {
        WeightsExpression expression = expression();
        if (expression.is(Trait.BORDERS) && matrix == null) {
            removeWithoutGeometry();
        }
        if (expression.is(Trait.DISTANCES)) {
            removeUnplaced();
        }
        expression.leaves().forEach(leaf -> leaf.builder().prepare(this));
    }

    /**
     * Removes the features that have no geometry, unless a table of distances or their coordinates say where they are.
     */
    public void removeUnplaced() {
        if (matrix == null && points.get().isEmpty()) {
            removeWithoutGeometry();
        }
    }

    private void removeWithoutGeometry() {
        if (layer.geometries() == null) {
            throw new InputException(
                    layer.name()
                            + " has no geometry. Name two numeric columns with {--coordinates}, which also shows any cell that is not a number, or give {--distances} or {--weights file:PATH}.");
        }
        requireOneGeometry();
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
        RepeatedGeometries.check(sample, shapes);
        OutlyingPoints.checkOrigin(sample, shapes);
    }

    private void requireOneGeometry() {
        int[] changed =
                PeriodGeometries.of(layer).map(PeriodGeometries::changed).orElse(new int[0]);
        if (changed.length > 0) {
            throw new InputException(
                    "This analysis needs one geometry for each feature, but that of "
                            + Formatting.count(changed.length, "feature") + " of " + layer.name()
                            + " differs between periods (" + sample.names(changed)
                            + "). Choose periods that share their geometry, with {--period} or {--where}."
                            + " If the changes do not matter, take one period's features with {--where}, and give the same file as {--table}.");
        }
    }

    /** The requested weights among the sample's rows, normalised. */
    public SpatialWeights weights() {
        List<Object> key =
                List.of(layer, WeightsOptions.chosen(layer, request()).get(0), IntBuffer.wrap(sample.rows()));
        int[] before = sample.rows();
        Built built = context().cache().get(Built.class, key, () -> {
            int known = context().warnings(false).size();
            SpatialWeights w = build();
            List<Message> warnings = context().warnings(false);
            return new Built(w, sample.rows(), warnings.subList(known, warnings.size()));
        });
        built.warnings().forEach(sample::warn);
        // Weights that were given leave out the features that they lack.
        if (built.rows().length < before.length) {
            sample.remove(row -> Arrays.binarySearch(built.rows(), row) < 0);
        }
        return built.weights();
    }

    private SpatialWeights build() {
        SpatialWeights w = expression().build(this);
        if (expression().is(Trait.SPARSE)) {
            linkAdder().checkNeed(w);
        }
        w = request().get(WeightsOptions.BINARY) && !isBinary(w) ? w.binary() : w;
        w = request().get(WeightsOptions.SYMMETRIC) ? w.symmetric() : w;
        w = w.places().isEmpty() ? w.at(geometries()) : w;
        return request().find(WeightsOptions.NORMALIZE).map(w::normalized).orElse(w);
    }

    private static boolean isBinary(SpatialWeights weights) {
        NormalizedMatrix w = WeightsInternals.matrix(weights);
        return w.raw().hasEqualRows()
                && Arrays.stream(w.rawRows().largest()).allMatch(weight -> weight == 0 || weight == 1);
    }

    /** Checks the cost of weights that are computed on demand, before any of them is. */
    void expectWork(SpatialWeights weights) {
        RawMatrix raw = WeightsInternals.matrix(weights).raw();
        // Sums, lags and the heaviest weights of each row take a pass each, and columns two more where they differ.
        if (!raw.isStored() && !raw.hasEqualRows()) {
            boolean symmetric = raw.isSymmetric() && request().get(WeightsOptions.NORMALIZE) != Normalization.ROW;
            context().expectWork(raw.passSteps() * (symmetric ? 3 : 5));
        }
    }

    void expectMeanDistance() {
        double n = sample.rows().length;
        context().expectWork(4 * n * (matrix == null ? Math.min(n, 10_000) : n));
    }

    /** A gap that was bridged, with its unit. */
    public String formatGap(double gap) {
        DistanceUnit distanceUnit = matrix != null || layer.geometries() == null ? distanceUnit() : unitOfGeometries();
        double metres = gap * distanceUnit.metresPerUnit();
        if (Double.isNaN(metres)) {
            return Formatting.number(gap, 3);
        }
        return metres < 1000 ? Formatting.number(metres, 3) + " m" : Formatting.number(metres / 1000, 3) + " km";
    }

    /** The places between which gaps are measured when islands are connected. */
    Places outlines() {
        if (matrix == null && layer.geometries() == null && points.get().isEmpty()) {
            throw new InputException("{--connect} measures gaps, but " + layer.name()
                    + " has no geometry. Give {--distances}, or name the links with {--link}.");
        }
        return matrix != null || layer.geometries() == null ? distances() : measured();
    }

    /** The unit of {@link #distances}. */
    public DistanceUnit distanceUnit() {
        if (matrix != null) {
            return DistanceUnit.MATRIX;
        }
        if (points.get().filter(GivenPoints::areDegrees).isPresent()) {
            return layer.crs().isGeographic() ? DistanceUnit.of(layer.crs()) : DistanceUnit.onSphere(layer.crs());
        }
        return unitOfGeometries();
    }

    DistanceUnit unitOfGeometries() {
        return sphere.get().isPresent() ? DistanceUnit.onSphere(layer.crs()) : DistanceUnit.of(layer.crs());
    }

    /** The geometries, placed so that lengths come out in {@link #unitOfGeometries}. */
    Places measured() {
        return measured(UnaryOperator.identity());
    }

    /** As {@link #measured()}, but of shapes in the layer's CRS that replace the geometries. */
    private Places measured(UnaryOperator<Shapes> replacement) {
        LonLatConverter converter = sphere.get().orElse(null);
        UnaryOperator<Shapes> change =
                converter == null ? replacement : shapes -> inDegrees(replacement.apply(shapes), converter);
        return bounded(layer.places(sample.rows(), change, unitOfGeometries().geographic()));
    }

    private Shapes inDegrees(Shapes shapes, LonLatConverter lonLatConverter) {
        Shapes degrees = lonLatConverter.degrees(shapes);
        if (degrees.impossibleVertex() >= 0) {
            throw new InputException("Part of " + layer.name()
                    + " lies outside the area of its CRS. Check {--crs}, or give {--measure plane}.");
        }
        return degrees;
    }

    /** Warns of features so remote, at least {@code least} from the rest, that they set an automatic distance. */
    public void checkOutliers(Places places, double least, String what, String remedy) {
        OutlyingPoints.check(this, places, least, what, remedy);
    }

    Places geometries() {
        return bounded(layer.places(sample.rows()));
    }

    /** The places to measure between: by the table of distances if there is one, and else the geometries. */
    public Places distances() {
        if (cachedPlaces == null || !Arrays.equals(cachedRows, sample.rows())) {
            cachedPlaces = locate();
            cachedRows = sample.rows();
        }
        return cachedPlaces;
    }

    private Places locate() {
        if (matrix != null) {
            return bounded(PairMatcher.distances(sample, matrix));
        }
        GivenPoints given = points.get().orElse(null);
        if (given != null && given.areDegrees()) {
            return bounded(layer.places(sample.rows(), shapes -> given.shapes(), true));
        }
        if (!layer.crs().isKnown() && Shapes.looksGeographic(layer.shapes().bounds())) {
            sample.warn(
                    "{0} has no CRS, so distances were measured in the plane. If its coordinates are longitude and latitude, give {--crs EPSG:4326}.",
                    layer.name());
        }
        if (!unitOfGeometries().geographic()
                && request().find(WeightsOptions.MEASURE).isEmpty()) {
            layer.crs().lonLatConverter().ifPresent(lonLatConverter -> Distortion.check(sample, lonLatConverter));
        }
        if (given != null) {
            return measured(shapes -> given.shapes());
        }
        if (request().get(WeightsOptions.CENTROID) == WeightsOptions.Centroid.LARGEST) {
            return measured().largestParts();
        }
        if (request().find(WeightsOptions.CENTROID).isEmpty()) {
            FarCentroids.check(sample);
        }
        return measured();
    }

    private Places bounded(Places places) {
        return places.maxLinks(context().limits().links())
                .threads(context().workers().threads())
                .progress(context().workers().progress());
    }

    public Message describeDistances() {
        if (matrix != null) {
            return Message.of("distances from {0}", matrix.name());
        }
        Message kind = Message.of(distanceUnit().geographic() ? "great-circle distances" : "planar distances");
        boolean largest = request().get(WeightsOptions.CENTROID) == WeightsOptions.Centroid.LARGEST;
        return points.get()
                .map(given -> Message.of("{0} between the points in {1}", kind, given))
                .orElse(largest ? Message.of("{0} between largest parts", kind) : kind);
    }

    /** Adds to the description of some weights how their distances were measured. */
    SpatialWeights describe(SpatialWeights weights) {
        return WeightsInternals.withClause(weights, describeDistances());
    }
}
