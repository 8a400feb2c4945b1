package io.moraine.formats.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.moraine.support.Vectors;

/**
 * Reads and writes plain decimals, exactly and without making a string of each. A double that was written with more
 * digits than it needs, as GDAL writes coordinates, sends the usual fast parsers down their slow path half the time.
 */
public final class Decimals {
    private static final double[] POWERS_OF_TEN = Vectors.of(23, k -> Math.pow(10, k));

    /** While the digits read so far are below this, one more still fits in a long. */
    private static final long DIGITS_LIMIT = 900_000_000_000_000_000L;

    /** The most characters that {@link #write} produces for one number. */
    public static final int MAX_LENGTH = 24;

    private Decimals() {}

    /**
     * Parses a plain decimal. Returns NaN, so that the caller uses a general parser, if the text has anything but a
     * minus sign, digits and a point, or if the correct rounding is uncertain.
     */
    public static double parse(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int scale = 0;
        int point = 0;
        boolean cut = false;
        for (int k = negative ? from + 1 : from; k < to; k++) {
            int digit = text[k] - '0';
            if (digit >= 0 && digit <= 9 && digits < DIGITS_LIMIT) {
                digits = 10 * digits + digit;
                scale += point;
            } else if (digit >= 0 && digit <= 9 && point == 1) {
                cut = true;
            } else if (text[k] == '.' && point == 0) {
                point = 1;
            } else {
                return Double.NaN;
            }
        }
        if (to - from == point + (negative ? 1 : 0) || scale >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double value = quotient(digits, POWERS_OF_TEN[scale], cut);
        return negative ? -value : value;
    }

    /**
     * Divides the digits by a power of ten with correct rounding, or returns NaN if that is uncertain. The exact
     * remainder corrects the quotient; digits that were cut off add less than 1 to that remainder.
     */
    private static double quotient(long digits, double power, boolean cut) {
        double high = (double) digits;
        double rough = high / power;
        if (digits < 1L << 53) {
            return rough;
        }
        double remainder = Math.fma(-rough, power, high) + (double) (digits - (long) high);
        double least = rough + (remainder - 1e-9) / power;
        return least == rough + (remainder + (cut ? 1 : 0) + 1e-9) / power ? least : Double.NaN;
    }

    /**
     * Writes the shortest text that reads back as the value, in the layout of {@link Double#toString}. Returns the
     * index after its last character.
     */
    public static int write(double value, char[] text, int at) {
        double size = Math.abs(value);
        if (size >= 1e-3 && size < 1e7) {
            int scale = size < 0.01 ? 19 : size < 0.1 ? 18 : 17;
            while (scale <= 17 && size >= POWERS_OF_TEN[17 - scale]) {
                scale--;
            }
            long digits = shortest(size, POWERS_OF_TEN[scale]);
            if (digits > 0) {
                text[at] = '-';
                return layOut(digits, scale, text, value < 0 ? at + 1 : at);
            }
        }
        String formatted = NumberOutput.toString(value, true);
        formatted.getChars(0, formatted.length(), text, at);
        return at + formatted.length();
    }

    /**
     * Finds the shortest digits of a positive double, which {@code power} scales to 17 digits. Returns the roundest
     * whole number that still reads back as that double, or 0 if rounding leaves this uncertain.
     */
    private static long shortest(double size, double power) {
        double high = size * power;
        double low = Math.fma(size, power, -high);
        long whole = (long) high + (long) Math.floor(low);
        double fraction = low - Math.floor(low);
        double reach = Math.ulp(size) / 2 * power;
        if (Math.ulp(size) != Math.ulp(Math.nextDown(size))) {
            return 0;
        }
        int hundredths = (int) (whole % 100);
        for (int unit = 100; unit >= 1; unit /= 10) {
            int rest = hundredths % unit;
            double below = rest + fraction;
            double distance = Math.min(below, unit - below);
            if (distance < reach + 1e-6) {
                return distance > Math.min(reach, unit / 2.0) - 1e-6
                        ? 0
                        : whole - rest + (below == distance ? 0 : unit);
            }
        }
        return 0;
    }

    private static int layOut(long digits, int scale, char[] text, int at) {
        long rest = digits;
        int decimals = scale;
        while (decimals > 1 && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        int point = at + Math.max(1, 17 - scale);
        long whole = putDigits(rest, text, point + 1, point + decimals + 1);
        text[point] = '.';
        putDigits(whole, text, at, point);
        return point + decimals + 1;
    }

    /**
     * Writes the last digits of a number and returns the remaining ones. Two are taken at a time, because each division
     * must wait for the one before.
     */
    private static long putDigits(long number, char[] text, int from, int to) {
        long rest = number;
        int k = to;
        for (; k - from >= 2; k -= 2) {
            long higher = rest / 100;
            int pair = (int) (rest - 100 * higher);
            text[k - 1] = (char) ('0' + pair % 10);
            text[k - 2] = (char) ('0' + pair / 10);
            rest = higher;
        }
        if (k > from) {
            text[from] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        return rest;
    }
}
