/** Summaries of analyses that have no counterpart on arrays. */
@NullMarked
package io.moraine.analysis.summary;

import org.jspecify.annotations.NullMarked;
