package io.moraine.cartography;

import io.moraine.InputException;

/** How to draw. Immutable: each method returns a changed copy. */
public final class FigureOptions {
    private final Look look;

    private FigureOptions(Look look) {
        this.look = look;
    }

    /** Clusters in GeoDa's colours, without labels, at twice screen resolution. */
    public static FigureOptions defaults() {
        return new FigureOptions(new Look(null, Palette.GEODA, null, null, 0, 0));
    }

    Look look() {
        return look;
    }

    public FigureOptions mapType(MapType type) {
        return new FigureOptions(
                new Look(type, look.palette(), look.label(), look.title(), look.width(), look.height()));
    }

    public FigureOptions palette(Palette palette) {
        return new FigureOptions(
                new Look(look.type(), palette, look.label(), look.title(), look.width(), look.height()));
    }

    /** The field that labels features on a map, and names them in a report. */
    public FigureOptions label(String field) {
        return new FigureOptions(
                new Look(look.type(), look.palette(), field, look.title(), look.width(), look.height()));
    }

    public FigureOptions title(String title) {
        return new FigureOptions(
                new Look(look.type(), look.palette(), look.label(), title, look.width(), look.height()));
    }

    /** The size in pixels, each from 200 to 12,000. A height of 0 follows from the width. */
    public FigureOptions size(int width, int height) {
        if (width < 200 || width > 12_000 || (height != 0 && (height < 200 || height > 12_000))) {
            throw new InputException("The width and height of a figure must be from 200 to 12,000 pixels.");
        }
        return new FigureOptions(new Look(look.type(), look.palette(), look.label(), look.title(), width, height));
    }
}
