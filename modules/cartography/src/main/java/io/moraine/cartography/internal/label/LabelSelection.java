package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.Markup;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which rows get a label.
 *
 * @param strength 0 for a row that is not significant, and higher for one whose label has more priority
 * @param only whether only significant rows get a label
 */
public record LabelSelection(Column field, IntUnaryOperator strength, boolean only) {
    /** The most labels that are tried, since no page has room for more. */
    private static final int MOST_TRIED = 1500;

    /** The ways that tables write a missing name. In a column of short codes they may be real, as NA is for Namibia. */
    private static final Set<String> UNKNOWN = Set.of("NA", "N/A", "#N/A", "NULL", "<Null>");

    private static final int LONGEST_CODE = 3;

    public IntPredicate significant() {
        return row -> strength.applyAsInt(row) > 0;
    }

    public String text(int row) {
        return Markup.printable(Objects.requireNonNullElse(field.text(row), "")).strip();
    }

    /** Returns the drawn rows that should get a label, the significant ones first. */
    public int[] wanted(int rows, IntPredicate drawn) {
        boolean names = IntStream.range(0, rows)
                .mapToObj(this::text)
                .anyMatch(text -> text.length() > LONGEST_CODE && !UNKNOWN.contains(text));
        return IntStream.concat(
                        IntStream.range(0, rows).filter(significant()),
                        IntStream.range(0, only ? 0 : rows).filter(significant().negate()))
                .filter(row -> drawn.test(row) && !text(row).isEmpty() && !(names && UNKNOWN.contains(text(row))))
                .toArray();
    }

    public static int[] tried(int[] wanted) {
        return Arrays.copyOf(wanted, Math.min(wanted.length, MOST_TRIED));
    }

    /**
     * Returns the id in a {@link SiteRaster} of a row without a label. Other labels must not hide a significant one.
     */
    public int unlabelledId(int row) {
        return significant().test(row) ? SiteRaster.KEPT : SiteRaster.OTHER;
    }

    /** Draws the labels, and warns of the rows that had no room, even if another feature's label has the same text. */
    public void paint(Pen pen, List<Label> labels, int[] wanted, IntFunction<List<Integer>> rowsOfSite, String figure) {
        Label.paint(pen, labels);
        Set<Integer> named = labels.stream()
                .flatMap(label -> rowsOfSite.apply(label.site().id()).stream())
                .collect(Collectors.toSet());
        List<String> dropped = Arrays.stream(wanted)
                .filter(row -> !named.contains(row))
                .mapToObj(this::text)
                .distinct()
                .toList();
        if (!dropped.isEmpty()) {
            pen.warnings()
                    .add("The " + figure + " has no room for " + Formatting.count(dropped.size(), "label") + " of "
                            + Formatting.count(labels.size() + dropped.size()) + " (" + Formatting.list(dropped)
                            + ").");
        }
    }
}
