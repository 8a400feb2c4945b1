/** Parallel execution and wording shared by all modules. Not API. */
@NullMarked
package io.moraine.internal;

import org.jspecify.annotations.NullMarked;
