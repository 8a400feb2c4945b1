/** How one module looks inside the public objects of another. Not promised to users. */
@NullMarked
package io.moraine.support.access;

import org.jspecify.annotations.NullMarked;
