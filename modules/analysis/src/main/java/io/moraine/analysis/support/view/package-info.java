/** A result as words, labels and chart data, for whatever presents it. Not promised to users. */
@NullMarked
package io.moraine.analysis.support.view;

import org.jspecify.annotations.NullMarked;
