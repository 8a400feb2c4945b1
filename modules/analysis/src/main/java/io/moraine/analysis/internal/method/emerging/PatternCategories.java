package io.moraine.analysis.internal.method.emerging;

import io.moraine.analysis.support.view.Category;
import io.moraine.statistics.HotSpotPattern;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The seventeen patterns as labels. Hot ones have warm colours, and the steadier a pattern the darker it is. */
final class PatternCategories {
    private static final int[] COLOURS = {
        0x67000D, 0xD7191C, 0xF4978E, 0xA6761D, 0xD451B0, 0xFFE14D, 0xFD8D3C, 0xFDD9B5, 0x08204B, 0x1F4FD1, 0x9EB4F0,
        0x3B8C7E, 0x7B52AB, 0x7FE5F0, 0x2F9BD6, 0xCFE5F5
    };

    /** In the order of {@link HotSpotPattern}. */
    static final List<Category> ALL = Stream.of(HotSpotPattern.values())
            .map(pattern -> pattern == HotSpotPattern.NONE
                    ? Category.NOT_SIGNIFICANT.as(pattern.name(), "No pattern")
                    : new Category(
                            pattern.name(),
                            pattern.name().charAt(0) + words(pattern.name()).substring(1),
                            COLOURS[pattern.ordinal()]))
            .toList();

    private PatternCategories() {}

    static Category of(HotSpotPattern pattern) {
        return ALL.get(pattern.ordinal());
    }

    static String words(String label) {
        return label.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
