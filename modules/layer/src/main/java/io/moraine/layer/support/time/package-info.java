/** Years, quarters, months and dates as tables spell them. Not API. */
@NullMarked
package io.moraine.layer.support.time;

import org.jspecify.annotations.NullMarked;
