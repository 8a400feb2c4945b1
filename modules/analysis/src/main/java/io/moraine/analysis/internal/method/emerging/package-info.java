/** Hot and cold spots over time. Not API. */
@NullMarked
package io.moraine.analysis.internal.method.emerging;

import org.jspecify.annotations.NullMarked;
