package io.moraine.cartography;

/** The colours of the classes. Each class keeps its colour whether or not the others occur. */
public enum Palette {
    /** The colours that GeoDa uses. */
    GEODA,
    /** ColorBrewer schemes that readers with red-green colour blindness can tell apart. */
    COLORBLIND,
    /** Black, grey and hatching, which survive a photocopy. */
    GREY
}
