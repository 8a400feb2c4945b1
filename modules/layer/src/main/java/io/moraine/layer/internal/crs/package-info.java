/** Coordinate reference systems: their text in any dialect, and the way from them to WGS 84. */
@NullMarked
package io.moraine.layer.internal.crs;

import org.jspecify.annotations.NullMarked;
