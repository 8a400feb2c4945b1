/** From the coordinates of a layer to places on a page. */
@NullMarked
package io.moraine.cartography.internal.map;

import org.jspecify.annotations.NullMarked;
