/**
 * The choices that a test offers and the summary that each analysis returns. A number that is undefined or was not
 * computed is NaN. Summaries are for reading: later releases may add components.
 */
@NullMarked
package io.moraine.statistics;

import org.jspecify.annotations.NullMarked;
