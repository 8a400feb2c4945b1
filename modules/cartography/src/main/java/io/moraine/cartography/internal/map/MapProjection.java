package io.moraine.cartography.internal.map;

import io.moraine.InputException;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.layer.support.earth.EqualEarth;
import io.moraine.support.Workers;
import io.moraine.support.text.Message;
import io.moraine.weights.support.Shapes;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A projection for some extent of longitude and latitude. The automatic choice is equal-area, so that no cluster looks
 * larger than it is.
 *
 * @param name for a caption; empty if there is nothing to say
 * @param formula takes longitude and latitude in degrees to the plane
 */
public record MapProjection(Message name, Formula formula) {
    private static final double TROPICS = 20;

    public static final String AUTO = "auto";
    public static final String NONE = "none";
    private static final List<String> NAMES = List.of(AUTO, "albers", "azimuthal", "equal-earth", "mercator", NONE);

    @FunctionalInterface
    public interface Formula {
        double[] apply(double x, double y);
    }

    static final MapProjection SAME = new MapProjection(Message.EMPTY, (x, y) -> new double[] {x, y});

    /** Checks the user's projection. Returns a known name in lower case, or the code of a usable CRS unchanged. */
    public static String checked(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (NAMES.contains(name)) {
            return name;
        }
        if (!text.matches("(?s).*\\d.*")) {
            throw new InputException("There is no {--projection " + text + "}. Choose one of "
                    + String.join(", ", NAMES) + ", or give a code such as EPSG:3035.");
        }
        ofCrs(text);
        return text;
    }

    static boolean isWorld(Envelope box) {
        return (box.getWidth() > 200 || box.getHeight() > 130) && box.getMinY() < TROPICS && box.getMaxY() > -TROPICS;
    }

    static MapProjection of(String wanted, Envelope box) {
        double meridian = box.centre().x;
        double middle = Math.toRadians(box.centre().y);
        return switch (wanted) {
            case AUTO -> of(bestFor(box), box);
            case "albers" ->
                onSphere(
                        "Albers equal-area",
                        meridian,
                        albers(Math.abs(middle) < 0.01 ? 0.01 : middle, Math.toRadians(box.getHeight()) / 3));
            case "azimuthal" ->
                onSphere(
                        "Lambert azimuthal equal-area",
                        meridian,
                        azimuthal(isPolar(box) ? Math.copySign(Math.PI / 2, middle) : middle));
            case "equal-earth" -> onSphere("Equal Earth", meridian, EqualEarth::project);
            case "mercator" ->
                onSphere(
                        "Mercator", meridian, (lambda, phi) -> new double[] {
                            lambda, Math.log(Math.tan(Math.PI / 4 + Math.max(-1.48, Math.min(1.48, phi)) / 2))
                        });
            case NONE -> SAME;
            default -> ofCrs(wanted);
        };
    }

    private static boolean isPolar(Envelope box) {
        return box.getWidth() > 250 && !isWorld(box);
    }

    private static String bestFor(Envelope box) {
        double latitude = Math.abs(box.centre().y);
        if (isWorld(box)) {
            return "equal-earth";
        }
        return latitude > 15 && latitude < 70 && box.getWidth() > box.getHeight() && !isPolar(box)
                ? "albers"
                : "azimuthal";
    }

    private static MapProjection ofCrs(String code) {
        Crs crs;
        try {
            crs = Crs.parse(code);
        } catch (InputException e) {
            throw new InputException("{--projection} names an unknown system, '" + code + "'.", e);
        }
        LonLatConverter lonLatConverter = crs.lonLatConverter()
                .orElseThrow(() -> new InputException("Cannot draw in " + crs.name()
                        + ", whose projection is not known. Choose another {--projection}."));
        return crs.isGeographic()
                ? SAME
                : new MapProjection(Message.verbatim(crs.name().replace('_', ' ')), lonLatConverter::project);
    }

    private static MapProjection onSphere(String template, double meridian, Formula ofRadians) {
        return new MapProjection(
                Message.of(template), (x, y) -> ofRadians.apply(Math.toRadians(x - meridian), Math.toRadians(y)));
    }

    private static Formula albers(double middle, double offset) {
        double first = Math.sin(middle - offset);
        double cone = (first + Math.sin(middle + offset)) / 2;
        double constant = 1 - first * first + 2 * cone * first;
        return (lambda, phi) -> {
            double rho = Math.sqrt(Math.max(0, constant - 2 * cone * Math.sin(phi))) / cone;
            return new double[] {rho * Math.sin(cone * lambda), -rho * Math.cos(cone * lambda)};
        };
    }

    private static Formula azimuthal(double middle) {
        double sin = Math.sin(middle);
        double cos = Math.cos(middle);
        return (lambda, phi) -> {
            double ahead = Math.cos(phi) * Math.cos(lambda);
            double k = Math.sqrt(2 / Math.max(1e-9, 1 + sin * Math.sin(phi) + cos * ahead));
            return new double[] {k * Math.cos(phi) * Math.sin(lambda), k * (cos * Math.sin(phi) - sin * ahead)};
        };
    }

    /** Projects shapes. A vertex that cannot be projected takes the position of the one before it. */
    static Shapes apply(Formula formula, Shapes shapes) {
        if (formula.equals(SAME.formula)) {
            return shapes;
        }
        double[] xy = shapes.coordinates();
        Workers.all().forEach("Projecting", xy.length / 2, 65_536, (from, to) -> {
            for (int v = from; v < to; v++) {
                System.arraycopy(formula.apply(xy[2 * v], xy[2 * v + 1]), 0, xy, 2 * v, 2);
            }
        });
        int good = IntStream.range(0, xy.length / 2)
                .filter(v -> Double.isFinite(xy[2 * v] + xy[2 * v + 1]))
                .findFirst()
                .orElse(-1);
        if (good < 0 && xy.length > 0) {
            throw new InputException(
                    "Nothing lies where this projection holds. Check the CRS of the layers, or choose another {--projection}.");
        }
        for (int v = 0; v < xy.length / 2; v++) {
            if (Double.isFinite(xy[2 * v] + xy[2 * v + 1])) {
                good = v;
            } else {
                System.arraycopy(xy, 2 * good, xy, 2 * v, 2);
            }
        }
        return shapes.withCoordinates(xy);
    }

    /** Returns the bounds of a projected box. */
    static Envelope apply(Formula formula, Envelope box) {
        return apply(formula, box, 16);
    }

    /** Returns the bounds of a projected box, sampled on a grid with {@code steps} cells a side. */
    static Envelope apply(Formula formula, Envelope box, int steps) {
        var image = new Envelope();
        for (int k = 0; k < (steps + 1) * (steps + 1); k++) {
            double[] point = formula.apply(
                    box.getMinX() + box.getWidth() * (k % (steps + 1)) / steps,
                    box.getMinY() + box.getHeight() * Math.floorDiv(k, steps + 1) / steps);
            if (Double.isFinite(point[0] + point[1])) {
                image.expandToInclude(point[0], point[1]);
            }
        }
        return image;
    }
}
