/** Inputs, outputs, limits and caching for a shared server. Not API. */
@NullMarked
package io.moraine.plugin.internal;

import org.jspecify.annotations.NullMarked;
