package io.moraine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The history of a place's hot and cold spots, in the seventeen classes that Esri names. A place is in the first of
 * these that fits. What is said of hot spots holds for cold ones, with the trend reversed.
 */
public enum HotSpotPattern {
    /** Hot in the last period and in 90% of all, with a rising trend. */
    INTENSIFYING_HOT,
    /** Likewise without a significant trend. */
    PERSISTENT_HOT,
    /** Likewise with a falling trend. */
    DIMINISHING_HOT,
    /** Hot in 90% of the periods, but not in the last. */
    HISTORICAL_HOT,
    /** Hot in the last period, and cold in an earlier one. */
    OSCILLATING_HOT,
    /** Hot in the last period alone. */
    NEW_HOT,
    /** Hot in one unbroken final run. */
    CONSECUTIVE_HOT,
    /** Hot in the last period, and off and on before. */
    SPORADIC_HOT,
    INTENSIFYING_COLD,
    PERSISTENT_COLD,
    DIMINISHING_COLD,
    HISTORICAL_COLD,
    OSCILLATING_COLD,
    NEW_COLD,
    CONSECUTIVE_COLD,
    SPORADIC_COLD,
    NONE;

    /**
     * Each of {@code spots} is 1 for hot, −1 for cold or 0, and {@code trend} likewise for rising, falling or neither.
     */
    static HotSpotPattern of(int[] spots, int trend) {
        int last = spots[spots.length - 1];
        int side = IntStream.of(1, -1)
                .filter(sign -> 10 * count(spots, sign) >= 9L * spots.length)
                .findFirst()
                .orElse(last);
        if (side == 0) {
            return NONE;
        }
        HotSpotPattern hot = ofHot(Arrays.stream(spots).map(spot -> side * spot).toArray(), side * trend);
        return side > 0 ? hot : values()[hot.ordinal() + INTENSIFYING_COLD.ordinal()];
    }

    private static long count(int[] spots, int sign) {
        return Arrays.stream(spots).filter(spot -> spot == sign).count();
    }

    private static HotSpotPattern ofHot(int[] spots, int trend) {
        int hot = (int) count(spots, 1);
        if (10 * hot >= 9 * spots.length) {
            return spots[spots.length - 1] != 1
                    ? HISTORICAL_HOT
                    : List.of(DIMINISHING_HOT, PERSISTENT_HOT, INTENSIFYING_HOT).get(trend + 1);
        }
        if (count(spots, -1) > 0) {
            return OSCILLATING_HOT;
        }
        if (hot == 1) {
            return NEW_HOT;
        }
        return Arrays.stream(spots, spots.length - hot, spots.length).allMatch(spot -> spot == 1)
                ? CONSECUTIVE_HOT
                : SPORADIC_HOT;
    }
}
