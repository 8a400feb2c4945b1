/** The library's entry point. Start at {@link io.moraine.analysis.Moraine}. */
@NullMarked
package io.moraine.analysis;

import org.jspecify.annotations.NullMarked;
