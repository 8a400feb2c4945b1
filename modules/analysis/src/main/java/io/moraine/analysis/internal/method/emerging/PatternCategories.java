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
    static final List<Category> ALL =
            Stream.of(HotSpotPattern.values()).map(PatternCategories::create).toList();

    private PatternCategories() {}

    private static Category create(HotSpotPattern pattern) {
        Message title = Message.of(StringUtils.capitalize(words(pattern)));
        return pattern == HotSpotPattern.NONE
                ? new Category(pattern.name(), "No pattern", Category.Role.NOT_SIGNIFICANT)
                : new Category(pattern.name(), title, Category.Role.PATTERN, pattern.ordinal());
    }

    static Category of(HotSpotPattern pattern) {
        return ALL.get(pattern.ordinal());
    }

    static String words(HotSpotPattern pattern) {
        return pattern.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
