/** Draws charts. */
@NullMarked
package io.moraine.cartography.internal.chart;

import org.jspecify.annotations.NullMarked;
