/** The method {@code simulate}. */
@NullMarked
package io.moraine.analysis.internal.method.simulate;

import org.jspecify.annotations.NullMarked;
