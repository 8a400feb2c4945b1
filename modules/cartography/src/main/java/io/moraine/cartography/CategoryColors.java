package io.moraine.cartography;

import io.moraine.analysis.support.view.Category;

/** The colour of each class of features, by its role. */
final class CategoryColors {
    static final int PALE = 0xEEEEEE;

    /** Paul Tol's and Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final int[] NOMINAL = {
        0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933, 0x882255, 0xF0E442, 0x44AA99,
        0x661100
    };

    /** The colours of emerging hot spot patterns: warm for hot spots, cool for cold ones, and darker for steadier. */
    private static final int[] PATTERNS = {
        0x67000D, 0xD7191C, 0xF4978E, 0xA6761D, 0xD451B0, 0xFFE14D, 0xFD8D3C, 0xFDD9B5, 0x08204B, 0x1F4FD1, 0x9EB4F0,
        0x3B8C7E, 0x7B52AB, 0x7FE5F0, 0x2F9BD6, 0xCFE5F5
    };

    private static final int[] MOVES = {0xE69F00, 0x56B4E9, 0x009E73, 0x882255};

    private CategoryColors() {}

    static int rgb(Category category, boolean colourBlind) {
        return switch (category.role()) {
            case HIGH_HIGH -> colourBlind ? 0xB2182B : 0xFF0000;
            case LOW_LOW -> colourBlind ? 0x2166AC : 0x0000FF;
            case LOW_HIGH -> colourBlind ? 0x92C5DE : 0xA7ADF9;
            case HIGH_LOW -> colourBlind ? 0xF4A582 : 0xF4ADA8;
            case ALIKE -> colourBlind ? 0xF0E442 : 0xFFD92F;
            case UNLIKE -> colourBlind ? 0x35978F : 0x6A3D9A;
            case PATTERN -> PATTERNS[category.rank()];
            case MOVE -> MOVES[category.rank()];
            case NOMINAL, CONFIDENCE -> nominal(category.rank());
            case NOT_SIGNIFICANT -> PALE;
            case NOT_TESTED, ISOLATE, MISSING -> 0xFFFFFF;
        };
    }

    /** Returns the colour of an unordered class. Past twelve classes, the colours repeat in paler tints. */
    private static int nominal(int rank) {
        int rgb = NOMINAL[rank % NOMINAL.length];
        for (int round = rank / NOMINAL.length % 3; round > 0; round--) {
            rgb = ((rgb & 0xFEFEFE) >> 1) + 0x7F7F7F;
        }
        return rgb;
    }
}
