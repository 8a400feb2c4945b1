/** The indices themselves: numbers and weights in, numbers out. Inputs are already validated. Not API. */
@NullMarked
package io.moraine.statistics.internal;

import org.jspecify.annotations.NullMarked;
