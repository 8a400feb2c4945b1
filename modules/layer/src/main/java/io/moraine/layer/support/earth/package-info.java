/** A formula that both reading and drawing need. */
@NullMarked
package io.moraine.layer.support.earth;

import org.jspecify.annotations.NullMarked;
