/** Reads and writes layers, tables and weights files as GeoTools features. */
@NullMarked
package io.moraine.formats;

import org.jspecify.annotations.NullMarked;
