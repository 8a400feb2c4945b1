/** Choropleths. */
@NullMarked
package io.moraine.analysis.internal.method.map;

import org.jspecify.annotations.NullMarked;
