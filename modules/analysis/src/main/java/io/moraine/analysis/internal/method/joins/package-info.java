/** Join counts. */
@NullMarked
package io.moraine.analysis.internal.method.joins;

import org.jspecify.annotations.NullMarked;
