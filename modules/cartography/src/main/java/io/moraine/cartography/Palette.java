package io.moraine.cartography;

/**
 * The colours of the classes. A class of clusters keeps its colour whether or not the others occur.
 *
 * @see FigureOptions#palette
 */
public enum Palette {
    /** The colours that GeoDa uses, with high clusters red and low ones blue. This is the default. */
    GEODA,
    /** ColorBrewer schemes that readers with red-green colour blindness can tell apart. */
    COLORBLIND,
    /** Black, grey and hatching, which survive a photocopy. */
    GREY
}
