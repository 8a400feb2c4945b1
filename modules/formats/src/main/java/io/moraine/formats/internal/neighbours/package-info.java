/** The text formats of weights: GAL, GWT and Matrix Market. */
@NullMarked
package io.moraine.formats.internal.neighbours;

import org.jspecify.annotations.NullMarked;
