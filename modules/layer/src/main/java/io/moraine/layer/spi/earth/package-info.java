/** A formula that both reading and drawing need. */
@NullMarked
package io.moraine.layer.spi.earth;

import org.jspecify.annotations.NullMarked;
