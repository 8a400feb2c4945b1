package io.moraine.cartography;

import io.moraine.analysis.support.view.Categories;
import io.moraine.analysis.support.view.Category;
import io.moraine.analysis.support.view.Category.Role;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.layer.support.Layer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The colours and patterns of a palette.
 *
 * @param patterned false if the features are too small to show hatching, so that plain tones must replace it
 * @param lines whether the features are lines, which the palest colours would not show
 */
record ColorScheme(Palette palette, boolean patterned, boolean lines) {
    ColorScheme(Palette palette) {
        this(palette, true, false);
    }

    private static final int[] WARM = {0xFFFFCC, 0xFED976, 0xFD8D3C, 0xE31A1C, 0x800026};
    private static final int[] COOL = {0xFFFFCC, 0xA1DAB4, 0x41B6C4, 0x2C7FB8, 0x253494};
    private static final int[] GREYS = {0xF7F7F7, 0x141414};
    private static final int[] REDS = {0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B};
    private static final int[] BLUES = {0xF7F7F7, 0xD1E5F0, 0x67A9CF, 0x2166AC};

    /** The roles that have the same grey swatch on every map, whatever its other classes. */
    private static final List<Role> FIXED =
            List.of(Role.HIGH_HIGH, Role.LOW_LOW, Role.HIGH_LOW, Role.LOW_HIGH, Role.ALIKE, Role.UNLIKE);

    private static final int FAMILY = 8;
    private static final int[] TONES = {0x111111, 0x707070, 0xA4A4A4, 0xCFCFCF, 0xBABABA, 0x8A8A8A};

    static ColorScheme of(FigureSettings settings, Layer layer) {
        return new ColorScheme(
                settings.palette,
                layer.size() <= MapFrame.MOST_OUTLINED,
                layer.shapes().dimension() == 1);
    }

    boolean isGrey() {
        return palette == Palette.GREY;
    }

    Swatch of(Categories column, Category category) {
        if (category == Category.ISOLATE) {
            return patterned
                    ? new Swatch(0xFFFFFF, Swatch.Hatch.FAINT_DOTS)
                    : new Swatch(isGrey() ? 0xE4E4E4 : 0xF3EBD3);
        }
        if (category == Category.MISSING) {
            return new Swatch(0xFFFFFF, patterned ? Swatch.Hatch.FAINT_LINES : Swatch.Hatch.NONE);
        }
        if (category.role() == Role.CONFIDENCE) {
            return diverging((3 - category.rank()) / 3.0);
        }
        // The usual pale grey could not be told from the white of untested features.
        if (!category.standsOut()
                && category != Category.OTHER
                && column.classes().contains(Category.OTHER)) {
            return new Swatch(0xC8C8C8);
        }
        if (!isGrey()) {
            return new Swatch(CategoryColors.rgb(category, palette == Palette.COLORBLIND));
        }
        if (!category.standsOut()) {
            return pale();
        }
        int place = FIXED.contains(category.role()) ? FIXED.indexOf(category.role()) : category.rank();
        if (patterned && category.role() == Role.PATTERN) {
            // Hot and cold patterns: each family has its own hatches, and runs from dark to light.
            int rank = place % FAMILY + 1;
            return new Swatch(
                    new int[] {0x444444, 0xA8A8A8, 0xDCDCDC}[rank / 3],
                    (place < FAMILY
                                    ? List.of(Swatch.Hatch.BACKSLASH, Swatch.Hatch.NONE, Swatch.Hatch.SLASH)
                                    : List.of(Swatch.Hatch.CROSS, Swatch.Hatch.HORIZONTAL, Swatch.Hatch.VERTICAL))
                            .get(rank % 3));
        }
        if (place < 2 || !patterned) {
            return new Swatch(TONES[place % TONES.length]);
        }
        // The fill is tinted, or a feature too small to show its hatching would look white.
        return new Swatch(
                new int[] {0xDCDCDC, 0xA8A8A8, 0x444444}[(place - 2) / 5 % 3],
                Swatch.Hatch.values()[1 + (place - 2) % 5]);
    }

    /** Returns the swatch of features that are not significant. */
    Swatch pale() {
        return new Swatch(isGrey() ? patterned ? 0xFFFFFF : 0xF2F2F2 : CategoryColors.PALE);
    }

    /** Returns a colour of the sequential ramp, for a share from 0 (the lowest class) to 1. */
    Swatch sequential(double share) {
        return ramp(isGrey() ? GREYS : palette == Palette.GEODA ? WARM : COOL, lines ? 0.25 + 0.75 * share : share);
    }

    /** Returns a colour of the significance ramp, for a share from 0 (the weakest evidence) to 1. */
    Swatch significance(double share) {
        return ramp(
                switch (palette) {
                    case GEODA -> new int[] {0x4BFF50, 0x06C40B, 0x037406};
                    case COLORBLIND -> new int[] {0xBCBDDC, 0x807DBA, 0x4A1486};
                    case GREY -> new int[] {0xB8B8B8, 0x111111};
                },
                share);
    }

    /** Returns a colour of the diverging ramp, for a share from −1 to 1. In grey, the low side is hatched. */
    Swatch diverging(double share) {
        if (!isGrey()) {
            return ramp(share < 0 ? BLUES : REDS, Math.abs(share));
        }
        if (!patterned) {
            return ramp(GREYS, (share + 1) / 2);
        }
        return share >= 0
                ? ramp(new int[] {0xFFFFFF, 0x141414}, share)
                : new Swatch(
                        ramp(new int[] {0xFFFFFF, 0xFFFFFF, 0xBBBBBB, 0x666666}, -share)
                                .colour(),
                        Swatch.Hatch.LOW);
    }

    private static Swatch ramp(int[] stops, double share) {
        double place = share * (stops.length - 1);
        int from = stops[(int) place];
        int to = stops[(int) Math.ceil(place)];
        return new Swatch(IntStream.of(0, 8, 16)
                .map(shift -> (int) Math.round((from >> shift & 0xFF)
                                + (place - (int) place) * ((to >> shift & 0xFF) - (from >> shift & 0xFF)))
                        << shift)
                .sum());
    }
}
