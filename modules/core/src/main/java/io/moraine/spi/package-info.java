/** Parallel loops and primitive arrays, shared by the modules. Not promised to users. */
@NullMarked
package io.moraine.spi;

import org.jspecify.annotations.NullMarked;
