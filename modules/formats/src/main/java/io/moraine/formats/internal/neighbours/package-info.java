/** Weights files: GAL, GWT, Matrix Market and ArcGIS's swm. Not API. */
@NullMarked
package io.moraine.formats.internal.neighbours;

import org.jspecify.annotations.NullMarked;
