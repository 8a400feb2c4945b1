/** Moran's I, Geary's C and G over several fields, periods and weights. Not API. */
@NullMarked
package io.moraine.analysis.internal.indices;

import org.jspecify.annotations.NullMarked;
