/**
 * Coordinate reference systems: parsing their well-known text in any dialect, and converting their coordinates to WGS
 * 84.
 */
@NullMarked
package io.moraine.layer.internal.crs;

import org.jspecify.annotations.NullMarked;
