/** Classes and colours, projection, layout and markup. Not API. */
@NullMarked
package io.moraine.cartography.internal;

import org.jspecify.annotations.NullMarked;
