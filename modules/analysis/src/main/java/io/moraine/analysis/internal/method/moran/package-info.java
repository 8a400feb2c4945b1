/** The method {@code moran}. */
@NullMarked
package io.moraine.analysis.internal.method.moran;

import org.jspecify.annotations.NullMarked;
