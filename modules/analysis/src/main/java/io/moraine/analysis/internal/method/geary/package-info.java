/** The method {@code geary}. */
@NullMarked
package io.moraine.analysis.internal.method.geary;

import org.jspecify.annotations.NullMarked;
