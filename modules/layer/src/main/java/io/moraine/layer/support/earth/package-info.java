/** The Equal Earth projection, which both reading and drawing need. Not API. */
@NullMarked
package io.moraine.layer.support.earth;

import org.jspecify.annotations.NullMarked;
