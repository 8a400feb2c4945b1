/** One class an analysis: which statistic it computes, which attributes it writes and what it says. Not API. */
@NullMarked
package io.moraine.analysis.internal.method;

import org.jspecify.annotations.NullMarked;
