package io.moraine.cartography.internal.chart;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a chart is to look.
 *
 * @param swatches gives the swatch of one class of a column
 * @param translator gives the text of a message in the figure's language
 * @param selection the features to label; null for none
 */
public record ChartStyle(
        BiFunction<Categories, Category, Swatch> swatches,
        boolean grey,
        Function<Message, String> translator,
        @Nullable LabelSelection selection) {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    Swatch series(int k) {
        return grey
                ? new Swatch(k % 12 < 6 ? 0x111111 : 0x777777, Swatch.Hatch.values()[k % 6])
                : new Swatch(SERIES[k % SERIES.length], Swatch.Hatch.values()[k / SERIES.length % 6]);
    }

    Swatch plain() {
        return new Swatch(grey ? 0xC8C8C8 : 0x8FB3D1);
    }

    Swatch marked() {
        return new Swatch(grey ? 0x333333 : 0x08467A);
    }

    Swatch dashed() {
        return new Swatch(grey ? 0x111111 : 0x9C3C00, Swatch.Hatch.SLASH);
    }
}
