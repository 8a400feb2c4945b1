/** The method {@code compare}. */
@NullMarked
package io.moraine.analysis.internal.method.compare;

import org.jspecify.annotations.NullMarked;
