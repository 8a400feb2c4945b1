/** Which rows of a layer enter an analysis. */
@NullMarked
package io.moraine.analysis.internal.sample;

import org.jspecify.annotations.NullMarked;
