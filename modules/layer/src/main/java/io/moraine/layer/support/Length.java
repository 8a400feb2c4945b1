package io.moraine.layer.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A length as the user gave it.
 *
 * @param metresPerUnit NaN if it was given without a unit
 */
public record Length(String text, double value, double metresPerUnit) {
    private static final Map<String, Double> UNITS = Map.of(
            "",
            Double.NaN,
            "mm",
            0.001,
            "cm",
            0.01,
            "m",
            1.0,
            "km",
            1000.0,
            "ft",
            0.3048,
            "mi",
            1609.344,
            "nmi",
            1852.0);
    private static final String RULE =
            "a length is a number that is not negative, alone or with mm, cm, m, km, ft, mi or nmi";

    public static Length parse(String text) {
        String number = text.strip().replaceFirst("\\s*[A-Za-z]+$", "");
        Double unit = UNITS.get(text.strip().substring(number.length()).strip().toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw new IllegalArgumentException(RULE);
        }
        return new Length(text.strip(), NumberText.require(number, value -> value >= 0, RULE), unit);
    }

    public static List<Length> parseRange(String text) {
        List<Length> ends =
                Arrays.stream(text.split(":", -1)).map(Length::parse).toList();
        if (ends.size() != 2) {
            throw new IllegalArgumentException("give two lengths, such as 250km:2750km");
        }
        return ends;
    }
}
