package io.moraine.cartography;

import org.jspecify.annotations.Nullable;

/** The choices behind a figure. Null and 0 mean the default. */
record Look(
        @Nullable MapType type,
        Palette palette,
        @Nullable String label,
        @Nullable String title,
        int width,
        int height) {
    String titleOr(String fallback) {
        return title == null ? fallback : title;
    }

    Look withoutSize() {
        return new Look(type, palette, label, null, 0, 0);
    }
}
