package io.moraine.cartography;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.LocalScale;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The usual classes of the z-score of Gi*, at 90, 95 and 99%. A map and the plot beside it both take them from here.
 */
final class HotSpotClasses {

    /** The seven classes, from hot at 99% to cold at 99%. */
    static final List<Category> CLASSES =
            IntStream.rangeClosed(-3, 3).mapToObj(HotSpotClasses::category).toList();

    private static final double[] BREAKS = {-2.576, -1.96, -1.645, 1.645, 1.96, 2.576};

    private HotSpotClasses() {}

    private static Category category(int step) {
        if (step == 0) {
            return Category.NOT_SIGNIFICANT;
        }
        String level = List.of("90%", "95%", "99%").get(Math.abs(step) - 1);
        Message title = (step < 0 ? Category.HOT : Category.COLD).title().clause(level);
        return new Category("", title, Category.Role.CONFIDENCE, step + 3);
    }

    static double[] breaks() {
        return BREAKS.clone();
    }

    static boolean areShown(LocalView view, FigureSettings settings) {
        return Themes.typeOf(view, settings) == MapType.INDEX && view.scale().kind() == LocalScale.Kind.SPOTS;
    }

    /** How many of the three levels a z-score passes. */
    static int level(double z) {
        return Double.isNaN(z) ? 0 : Math.abs(Vectors.countBelow(BREAKS, z) - 3);
    }

    static Categories of(LocalView view) {
        Category[] classes = view.categories().values().clone();
        for (int row = 0; row < classes.length; row++) {
            double z = view.index().number(row);
            classes[row] = Double.isNaN(z) ? classes[row] : CLASSES.get(6 - Vectors.countBelow(BREAKS, z));
        }
        return new Categories("", classes, CLASSES, false);
    }
}
