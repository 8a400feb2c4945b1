/** The method {@code getis}. */
@NullMarked
package io.moraine.analysis.internal.method.getis;

import org.jspecify.annotations.NullMarked;
