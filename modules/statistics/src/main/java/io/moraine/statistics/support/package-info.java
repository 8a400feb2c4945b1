/** Permutation budgets, class breaks and small fits that other modules of Moraine share. Not API. */
@NullMarked
package io.moraine.statistics.support;

import org.jspecify.annotations.NullMarked;
