/** The draws, sums and moments behind the tests. They count and measure; the public classes make p-values of that. */
@NullMarked
package io.moraine.statistics.internal;

import org.jspecify.annotations.NullMarked;
