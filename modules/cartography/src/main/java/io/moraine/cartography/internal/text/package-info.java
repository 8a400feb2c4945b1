/** The words of figures in other languages. */
@NullMarked
package io.moraine.cartography.internal.text;

import org.jspecify.annotations.NullMarked;
