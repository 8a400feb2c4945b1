/** Places labels on maps and scatterplots. */
@NullMarked
package io.moraine.cartography.internal.label;

import org.jspecify.annotations.NullMarked;
