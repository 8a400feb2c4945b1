package io.moraine.cartography.internal.map;

import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Message;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How the background layers of a map look, on it and in its legend. */
public final class BackgroundStyle {
    private static final Swatch LANDMARK = new Swatch(0x000000, Swatch.Hatch.CROSS);
    private static final Swatch LAND = new Swatch(0xF6F0DE);

    private static final Swatch GREY_LAND = new Swatch(0xF4F4F4);

    private BackgroundStyle() {}

    /**
     * Whether a background goes beneath the features. Polygons do. Lines are taken for boundaries over a polygon layer,
     * but for streets or rivers under any other.
     */
    static boolean isBeneath(int dimension, int ofTheLayer) {
        return dimension == 2 || (dimension == 1 && ofTheLayer < 2);
    }

    static void paint(Pen pen, Path2D path, int dimension, boolean beneath, boolean grey) {
        if (dimension == 0) {
            Rectangle2D at = path.getBounds2D();
            pen.stroke(LANDMARK.marker(at.getCenterX(), at.getCenterY(), 4.5), Color.WHITE, 3);
            pen.point(at.getCenterX(), at.getCenterY(), 4.5, LANDMARK);
            return;
        }
        if (dimension == 2) {
            pen.area(path, grey ? GREY_LAND : LAND);
        }
        pen.stroke(path, ink(beneath), dimension == 2 ? 0.5 : 0.9);
    }

    private static Color ink(boolean beneath) {
        return beneath ? Swatch.FAINT_OUTLINE : Pen.MUTED;
    }

    /** Returns a legend entry for each kind of background geometry, named after the layers that have it. */
    public static List<Legend.Entry> key(
            List<Layer> backgrounds, int ofTheLayer, boolean grey, Function<Message, String> translator) {
        var line = new Swatch(ink(isBeneath(1, ofTheLayer)), Swatch.Hatch.NONE);
        List<Swatch> swatches = List.of(LANDMARK, line, grey ? GREY_LAND : LAND);
        List<Legend.Sample> samples = List.of(Legend.Sample.POINT, Legend.Sample.LINE, Legend.Sample.LAND);
        List<Legend.Entry> entries = new ArrayList<>();
        for (int dimension : new int[] {0, 1, 2}) {
            String names = backgrounds.stream()
                    .filter(layer -> layer.shapes().dimension() == dimension)
                    .map(layer -> layer.name().replace('_', ' '))
                    .distinct()
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                String label = dimension == 2 && ofTheLayer == 2
                        ? translator.apply(Message.of("Not in the data"))
                        : names.substring(0, 1).toUpperCase(Locale.ROOT) + names.substring(1);
                entries.add(new Legend.Entry(label, swatches.get(dimension), samples.get(dimension)));
            }
        }
        return entries;
    }
}
