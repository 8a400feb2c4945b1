/** From the name of a field to its values: periods, changes and transformations. Not API. */
@NullMarked
package io.moraine.analysis.internal.variable;

import org.jspecify.annotations.NullMarked;
