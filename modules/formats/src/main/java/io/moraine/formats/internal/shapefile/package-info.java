/** Shapefiles, from the ESRI specification of 1998 and the dBASE III layout. Not API. */
@NullMarked
package io.moraine.formats.internal.shapefile;

import org.jspecify.annotations.NullMarked;
