/** The tools that scenes are drawn with: pens, projections, frames, labels and axes. */
@NullMarked
package io.moraine.cartography.internal;

import org.jspecify.annotations.NullMarked;
