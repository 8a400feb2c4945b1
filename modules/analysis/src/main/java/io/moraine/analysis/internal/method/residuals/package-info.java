/** The method {@code residuals}. */
@NullMarked
package io.moraine.analysis.internal.method.residuals;

import org.jspecify.annotations.NullMarked;
