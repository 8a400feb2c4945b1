package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.text.Words;

/**
 * The unit that distances are in, and the conversion of a user's lengths to it.
 *
 * @param metresPerUnit NaN if the unit is unknown
 * @param unknown why it is unknown, and what to do
 */
public record Ruler(double metresPerUnit, boolean geographic, String unknown) {
    public static final Ruler MATRIX = new Ruler(
            Double.NaN, false, "the unit of the given distances is not known. Give a bare number in that unit");

    public static Ruler of(Crs crs) {
        return new Ruler(
                crs.isGeographic() ? 1000 : crs.metresPerUnit(),
                crs.isGeographic(),
                "the layer's CRS is not known. Give a bare number, or name the CRS with {--crs}");
    }

    public double measure(Length length) {
        if (length.value() == 0) {
            return 0;
        }
        if (Double.isNaN(length.metresPerUnit())) {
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
        return (Words.number(distance, 6) + " " + unit()).strip();
    }
}
