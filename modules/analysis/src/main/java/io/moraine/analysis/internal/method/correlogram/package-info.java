/** The method {@code correlogram}. */
@NullMarked
package io.moraine.analysis.internal.method.correlogram;

import org.jspecify.annotations.NullMarked;
