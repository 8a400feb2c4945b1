/** Translations of the text in figures, and the formatting of numbers in legends and on axes. */
@NullMarked
package io.moraine.cartography.internal.text;

import org.jspecify.annotations.NullMarked;
