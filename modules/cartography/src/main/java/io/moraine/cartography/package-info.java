/** Maps, plots, reports and styles of a result. Start at {@link io.moraine.cartography.Figures}. */
@NullMarked
package io.moraine.cartography;

import org.jspecify.annotations.NullMarked;
