package io.moraine.analysis.internal.method.emerging;

import io.moraine.analysis.support.view.Category;
import io.moraine.statistics.HotSpotPattern;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The seventeen patterns as classes of features. */
final class PatternCategories {
    /** In the order of {@link HotSpotPattern}. */
    static final List<Category> ALL = Stream.of(HotSpotPattern.values())
            .map(pattern -> pattern == HotSpotPattern.NONE
                    ? new Category(pattern.name(), "No pattern", Category.Role.NOT_SIGNIFICANT)
                    : new Category(
                            pattern.name(),
                            Message.of(StringUtils.capitalize(words(pattern))),
                            Category.Role.PATTERN,
                            pattern.ordinal()))
            .toList();

    private PatternCategories() {}

    static Category of(HotSpotPattern pattern) {
        return ALL.get(pattern.ordinal());
    }

    static String words(HotSpotPattern pattern) {
        return pattern.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
