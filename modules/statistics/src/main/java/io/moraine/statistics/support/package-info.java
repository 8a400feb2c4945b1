/** Costs and small fits that the analyses need beside the public statistics. Not promised to users. */
@NullMarked
package io.moraine.statistics.support;

import org.jspecify.annotations.NullMarked;
