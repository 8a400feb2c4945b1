package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.support.view.Categories;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.text.Phrasebook;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The values behind {@link FigureOptions}. An instance is never changed once {@link #with} has returned it. Null and 0
 * mean the default.
 */
final class FigureSettings implements Cloneable {
    /** The language of a figure whose phrases the user gave. */
    static final String OWN_PHRASES = "custom";

    @Nullable
    MapType type;

    Palette palette = Palette.GEODA;

    @Nullable
    String label;

    boolean onlySignificant;
    /** The user's title; empty for no title at all. */
    @Nullable
    String title;

    boolean caption = true;
    boolean northArrow;
    int width;
    int height;
    double millimetres;
    int dpi;
    MapExtent mapExtent = MapExtent.AUTOMATIC;
    Phrasebook phrases = Phrasebook.ENGLISH;
    /** The code of a bundled language, or "custom" for the user's own phrases. */
    String language = "en";

    FigureSettings with(Consumer<FigureSettings> change) {
        try {
            FigureSettings copy = (FigureSettings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the user's title or else the fallback, since a report or a style cannot go without a name. */
    String titleOr(String fallback) {
        return title == null || title.isEmpty() ? fallback : title;
    }

    FigureSettings withoutSize() {
        return with(settings -> {
            settings.width = 0;
            settings.height = 0;
            settings.millimetres = 0;
            settings.dpi = 0;
        });
    }

    /** Returns which features to label, or null for none. {@code clusters} says which are significant. */
    @Nullable
    LabelSelection labels(Layer layer, @Nullable Categories clusters) {
        if (label == null) {
            return null;
        }
        if (onlySignificant && clusters == null) {
            throw new InputException("This analysis marks no features for {--label-only significant} to choose.");
        }
        return new LabelSelection(
                Fields.require(layer, label),
                row -> clusters != null && clusters.values()[row].standsOut() ? 1 : 0,
                onlySignificant);
    }
}
