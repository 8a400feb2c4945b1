/** Years, quarters, months and dates as tables spell them. Not API. */
@NullMarked
package io.moraine.layer.spi.time;

import org.jspecify.annotations.NullMarked;
