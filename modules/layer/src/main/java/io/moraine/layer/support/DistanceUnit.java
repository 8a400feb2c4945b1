package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;

/**
 * The unit that distances are in, and the conversion of a user's lengths to it.
 *
 * @param metresPerUnit NaN if the unit is unknown
 * @param metresPerBare the metres in a length that is given without a unit; NaN if such a length is in the unit of the
 *     distances
 * @param unknown the message that says why the unit is unknown, and what to do
 */
public record DistanceUnit(double metresPerUnit, boolean geographic, double metresPerBare, String unknown) {
    public static final DistanceUnit MATRIX = new DistanceUnit(
            Double.NaN,
            false,
            Double.NaN,
            "the unit of the given distances is not known. Give a bare number in that unit");

    public static DistanceUnit of(Crs crs) {
        return new DistanceUnit(
                crs.isGeographic() ? 1000 : crs.metresPerUnit(),
                crs.isGeographic(),
                Double.NaN,
                "the layer's CRS is not known. Give a bare number, or name the CRS with {--crs}");
    }

    /**
     * Returns the unit for a projected layer whose distances are measured on the sphere. A length without a unit is
     * still in the layer's unit.
     */
    public static DistanceUnit onSphere(Crs crs) {
        return new DistanceUnit(1000, true, crs.metresPerUnit(), "");
    }

    /** Formats a distance so that it can be given back as the value of an option. */
    public String option(double distance) {
        return Double.isNaN(metresPerUnit)
                ? Formatting.number(distance, 3).replace(",", "")
                : Formatting.number(distance * metresPerUnit, 3).replace(",", "") + "m";
    }

    public double measure(Length length) {
        if (length.value() == 0) {
            return 0;
        }
        if (Double.isNaN(length.metresPerUnit())) {
            if (!Double.isNaN(metresPerBare)) {
                return length.value() * metresPerBare / metresPerUnit;
            }
            if (geographic) {
                throw new InputException("The length " + length.text()
                        + " needs a unit, because the layer is in longitude and latitude. Write " + length.text()
                        + "km or " + length.text() + "m.");
            }
            return length.value();
        }
        if (Double.isNaN(metresPerUnit)) {
            throw new InputException("Cannot convert the length " + length.text() + ": " + unknown + ".");
        }
        return length.value() * length.metresPerUnit() / metresPerUnit;
    }

    /** "km", "m", "ft", or empty. */
    public String unit() {
        return metresPerUnit == 1000
                ? "km"
                : metresPerUnit == 1 ? "m" : Math.abs(metresPerUnit - 0.3048) < 1e-5 ? "ft" : "";
    }

    public String format(double distance) {
        if (unit().equals("m") && distance >= 10_000) {
            return Formatting.number(distance / 1000, 6) + " km";
        }
        return unit().equals("km") && distance > 0 && distance < 1
                ? Formatting.number(1000 * distance, 6) + " m"
                : (Formatting.number(distance, 6) + " " + unit()).strip();
    }
}
