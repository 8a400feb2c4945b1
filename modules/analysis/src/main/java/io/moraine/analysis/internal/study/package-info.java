/** The pipeline that all analyses share: rows, values, weights, inference and new attributes. Not API. */
@NullMarked
package io.moraine.analysis.internal.study;

import org.jspecify.annotations.NullMarked;
