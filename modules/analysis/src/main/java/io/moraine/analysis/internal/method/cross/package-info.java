/** The method {@code cross}. */
@NullMarked
package io.moraine.analysis.internal.method.cross;

import org.jspecify.annotations.NullMarked;
