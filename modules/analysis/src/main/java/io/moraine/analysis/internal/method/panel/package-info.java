/** The method {@code panel}. */
@NullMarked
package io.moraine.analysis.internal.method.panel;

import org.jspecify.annotations.NullMarked;
