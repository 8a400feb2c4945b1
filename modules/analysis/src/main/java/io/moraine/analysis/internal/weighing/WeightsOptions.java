package io.moraine.analysis.internal.weighing;

import io.moraine.analysis.spi.Option;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Length;
import io.moraine.weights.Normalization;
import java.util.List;
import java.util.Optional;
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

    public static final Option<WeightsSpec> WEIGHTS = Option.of(
                    "weights",
                    "SPEC",
                    WeightsSpec::parse,
                    WeightsSpec.list(
                                    WeightsKind::syntax,
                                    WeightsKind.Basis.BORDERS,
                                    WeightsKind.Basis.DECAY,
                                    WeightsKind.Basis.NEARNESS)
                            + ". Default: queen for polygons, power for other layers and with distances.")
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
            .idle(unlessBasedOn(WeightsKind.Basis.BORDERS))
            .in(Option.Group.WEIGHTS);
    static final Option<Length> MIN_DISTANCE = Option.of(
                    "min-distance",
                    "LENGTH",
                    Length::parse,
                    "Treat shorter distances as this long, for power and exponential.")
            .idle(unlessBasedOn(WeightsKind.Basis.DECAY))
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

    static final Option<Boolean> BINARY = Option.flag(
                    "binary", "Use the links of a weights file, and ignore their values.")
            .idle(unlessBasedOn(WeightsKind.Basis.TABLE))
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
    public static final List<Option<?>> MEASURING =
            List.of(DISTANCES, MEASURE.idle(WeightsOptions::unlessProjected), CENTROID);

    /** All but {@link #WEIGHTS}. */
    public static final List<Option<?>> DETAILS = List.of(
            NORMALIZE,
            SNAP,
            MIN_DISTANCE,
            ISOLATES,
            BINARY,
            DISTANCES.idle(unlessBasedOn(WeightsKind.Basis.DECAY, WeightsKind.Basis.NEARNESS)),
            MEASURE.idle((layer, request) -> unlessProjected(layer, request)
                    .or(() -> request.find(SNAP).isPresent()
                            ? Optional.empty()
                            : unlessBasedOn(WeightsKind.Basis.DECAY, WeightsKind.Basis.NEARNESS)
                                    .when(layer, request))),
            CENTROID.idle(unlessBasedOn(WeightsKind.Basis.DECAY, WeightsKind.Basis.NEARNESS)));

    public static final List<Option<?>> ALL =
            Stream.<Option<?>>concat(Stream.of(WEIGHTS), DETAILS.stream()).toList();

    private WeightsOptions() {}

    /** The weights that were named, or else the default for the layer. */
    static List<WeightsSpec> chosen(Layer layer, Request request) {
        if (request.find(WEIGHTS).isPresent()) {
            return request.all(WEIGHTS);
        }
        return List.of(WeightsSpec.parse(
                request.find(DISTANCES).isEmpty() && layer.shapes().dimension() == 2 ? "queen" : "power"));
    }

    private static Optional<String> unlessProjected(Layer layer, Request request) {
        if (request.find(DISTANCES).isPresent()) {
            return Optional.of("with {--distances}");
        }
        return layer.crs().isGeographic()
                ? Optional.of("on longitude and latitude, which are always measured on the sphere")
                : Optional.empty();
    }

    private static Option.Idleness unlessBasedOn(WeightsKind.Basis... bases) {
        return (layer, request) ->
                chosen(layer, request).stream().anyMatch(spec -> List.of(bases).contains(spec.basis()))
                        ? Optional.empty()
                        : Optional.of("without " + WeightsSpec.list(WeightsKind::name, bases) + " weights");
    }
}
