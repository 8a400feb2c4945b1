/** Parallel loops and primitive arrays, shared by the modules. Not promised to users. */
@NullMarked
package io.moraine.support;

import org.jspecify.annotations.NullMarked;
