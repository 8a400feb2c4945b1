package io.moraine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The history of a feature's hot and cold spots, in the seventeen classes that Esri names.
 *
 * <p>A feature that is hot in at least 90% of its periods is intensifying, persistent, diminishing or historical. Any
 * other that is hot in the last period has the first of the remaining hot patterns that fits. The cold patterns mirror
 * the hot ones.
 *
 * @see EmergingHotSpots#pattern(int)
 */
public enum HotSpotPattern {
    /** Hot in the last period and in at least 90% of all periods, with a significant rising trend. */
    INTENSIFYING_HOT,
    /** Hot in the last period and in at least 90% of all periods, without a significant trend. */
    PERSISTENT_HOT,
    /** Hot in the last period and in at least 90% of all periods, with a significant falling trend. */
    DIMINISHING_HOT,
    /** Hot in at least 90% of the periods, but not in the last. */
    HISTORICAL_HOT,
    /** Hot in the last period, and cold in an earlier one. */
    OSCILLATING_HOT,
    /** Hot in the last period, and never before. */
    NEW_HOT,
    /** Hot in an unbroken run of two or more periods that ends with the last, and never before it. */
    CONSECUTIVE_HOT,
    /** Hot in the last period and, with interruptions, in earlier ones. */
    SPORADIC_HOT,
    /** Cold in the last period and in at least 90% of all periods, with a significant falling trend. */
    INTENSIFYING_COLD,
    /** Cold in the last period and in at least 90% of all periods, without a significant trend. */
    PERSISTENT_COLD,
    /** Cold in the last period and in at least 90% of all periods, with a significant rising trend. */
    DIMINISHING_COLD,
    /** Cold in at least 90% of the periods, but not in the last. */
    HISTORICAL_COLD,
    /** Cold in the last period, and hot in an earlier one. */
    OSCILLATING_COLD,
    /** Cold in the last period, and never before. */
    NEW_COLD,
    /** Cold in an unbroken run of two or more periods that ends with the last, and never before it. */
    CONSECUTIVE_COLD,
    /** Cold in the last period and, with interruptions, in earlier ones. */
    SPORADIC_COLD,
    /** Neither hot nor cold in the last period, and neither of them in as many as 90% of the periods. */
    NONE;

    /**
     * Classifies a history. Each of {@code spots} is 1 for hot, −1 for cold or 0; {@code trend} is 1 for rising, −1 for
     * falling or 0.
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
