package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Length;
import io.moraine.weights.Normalization;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The options that say what the weights are. */
public final class WeightsOptions {
    public enum Isolates {
        KEEP,
        DROP
    }

    enum Measure {
        PLANE,
        SPHERE
    }

    enum Centroid {
        AREA,
        LARGEST
    }

    private static final String NO_DISTANCES = "without weights from distances, such as power, band or knn";

    public static final Option<WeightsSpec> WEIGHTS = Option.of(
                    "weights",
                    "SPEC",
                    WeightsSpec::parse,
                    WeightsKinds.list(WeightsKind::syntax, kind -> !kind.equals(FileKind.KIND))
                            + "; a product, as in queen*economic:GDP; or a mixture, as in 0.5*power+0.5*economic:GDP. Default: queen for polygons, power for other layers and with distances.")
            .in(Option.Group.WEIGHTS);
    public static final Option<Normalization> NORMALIZE = Option.choice(
                    "normalize",
                    Normalization.values(),
                    "Scale the weights to a total of 1, as the papers do, or each row to 1, as GeoDa, PySAL and spdep do.")
            .byDefault("total")
            .in(Option.Group.WEIGHTS);
    static final Option<Length> SNAP = Option.of(
                    "snap",
                    "LENGTH",
                    Length::parse,
                    "Treat gaps up to this wide as contact, for queen and rook. For example 10m.")
            .ignored(unless(Trait.BORDERS))
            .in(Option.Group.WEIGHTS);
    static final Option<Length> MIN_DISTANCE = Option.of(
                    "min-distance",
                    "LENGTH",
                    Length::parse,
                    "Treat shorter distances as this long, for power, exponential and gravity.")
            .ignored(unless(Trait.DECAY))
            .in(Option.Group.WEIGHTS);
    public static final Option<Isolates> ISOLATES = Option.choice(
                    "isolates",
                    Isolates.values(),
                    "Whether features without neighbours stay in the mean, the variance and n.")
            .byDefault("keep")
            .in(Option.Group.WEIGHTS);
    public static final Option<Layer> DISTANCES = Option.table(
                    "distances",
                    Option.Kind.PAIRS,
                    "Distances to use in place of those between centroids, matched to the features by id.")
            .in(Option.Group.WEIGHTS);

    public static final Option<Boolean> BINARY = Option.flag(
                    "binary", "Use the links of the weights, and ignore their values.")
            .ignored(unless(Trait.VALUED, "on weights whose links are all equal"))
            .in(Option.Group.WEIGHTS);
    static final Option<Boolean> SYMMETRIC = Option.flag(
                    "symmetric", "Link both ways, each with the larger of the two weights.")
            .ignored(unless(Trait.ONE_WAY, "on weights that are symmetric already"))
            .in(Option.Group.WEIGHTS);
    static final Option<String> LINK = Option.of(
                    "link",
                    "A,B",
                    LinkAdder::requirePair,
                    "Also link these two features, named by their id. Repeat for more.")
            .repeated()
            .ignored(unless(Trait.SPARSE, "on weights that link every pair"))
            .in(Option.Group.WEIGHTS);
    static final Option<Boolean> CONNECT = Option.flag(
                    "connect", "Link islands and cut-off groups to the rest, across their shortest gaps.")
            .ignored(unless(Trait.SPARSE, "on weights that link every pair"))
            .in(Option.Group.WEIGHTS);
    static final Option<List<String>> COORDINATES = Option.of(
                    "coordinates",
                    "X,Y",
                    GivenPoints::parse,
                    "Two fields with the points to measure distances between, such as capitals.")
            .in(Option.Group.WEIGHTS);
    static final Option<Measure> MEASURE = Option.choice(
                    "measure",
                    Measure.values(),
                    "How to measure on a projected layer. Default: sphere for Mercator, and plane otherwise.")
            .in(Option.Group.WEIGHTS);
    static final Option<Centroid> CENTROID = Option.choice(
                    "centroid",
                    Centroid.values(),
                    "Measure from the centroid of the whole feature, or of its largest part.")
            .byDefault("area")
            .in(Option.Group.WEIGHTS);

    /** How distances are found, for a method that always needs them. */
    public static final List<Option<?>> MEASURING = List.of(
            DISTANCES,
            MEASURE.ignored(WeightsOptions::unlessProjected),
            CENTROID.ignored(WeightsOptions::unlessCentroids),
            COORDINATES.ignored(WeightsOptions::unlessMeasured));

    /** All but {@link #WEIGHTS}. */
    public static final List<Option<?>> DETAILS = List.of(
            NORMALIZE,
            SNAP,
            MIN_DISTANCE,
            ISOLATES,
            LINK,
            CONNECT,
            SYMMETRIC,
            BINARY,
            DISTANCES.ignored(unlessDistancesOr(List.of(CONNECT))),
            MEASURE.ignored(either(WeightsOptions::unlessProjected, unlessDistancesOr(List.of(SNAP, CONNECT)))),
            CENTROID.ignored(either(unless(Trait.DISTANCES, NO_DISTANCES), WeightsOptions::unlessCentroids)),
            COORDINATES.ignored(either(unless(Trait.DISTANCES, NO_DISTANCES), WeightsOptions::unlessMeasured)));

    public static final List<Option<?>> ALL =
            Stream.<Option<?>>concat(Stream.of(WEIGHTS), DETAILS.stream()).toList();

    private WeightsOptions() {}

    /** The weights that were named, or else the default for the layer. */
    public static List<WeightsSpec> chosen(Layer layer, Request request) {
        if (request.find(WEIGHTS).isPresent()) {
            return request.all(WEIGHTS);
        }
        return List.of(WeightsSpec.parse(
                request.find(DISTANCES).isEmpty() && layer.shapes().dimension() == 2 ? "queen" : "power"));
    }

    private static Optional<String> unlessProjected(Layer layer, Request request) {
        return unlessMeasured(layer, request)
                .or(() -> Optional.of("on longitude and latitude, which are always measured on the sphere")
                        .filter(when -> layer.crs().isGeographic()));
    }

    private static Optional<String> unlessMeasured(Layer layer, Request request) {
        return request.find(DISTANCES).map(given -> "with {--distances}");
    }

    private static Optional<String> unlessCentroids(Layer layer, Request request) {
        return unlessMeasured(layer, request).or(() -> request.find(COORDINATES).map(given -> "with {--coordinates}"));
    }

    private static Option.NoEffect either(Option.NoEffect first, Option.NoEffect second) {
        return (layer, request) -> first.when(layer, request).or(() -> second.when(layer, request));
    }

    private static Option.NoEffect unlessDistancesOr(List<Option<?>> others) {
        return (layer, request) -> unless(Trait.DISTANCES, NO_DISTANCES)
                .when(layer, request)
                .filter(when -> others.stream().noneMatch(request::isChosen));
    }

    private static Option.NoEffect unless(Trait trait) {
        return unless(trait, "without " + WeightsKinds.list(WeightsKind::name, kind -> kind.is(trait)) + " weights");
    }

    private static Option.NoEffect unless(Trait trait, String when) {
        Predicate<WeightsSpec> affected = spec -> spec.expression().is(trait);
        return (layer, request) ->
                chosen(layer, request).stream().anyMatch(affected) ? Optional.empty() : Optional.of(when);
    }
}
