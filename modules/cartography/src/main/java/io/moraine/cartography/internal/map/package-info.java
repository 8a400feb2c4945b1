/** Projects a layer and lays it out on a page, with its insets, backgrounds, scale bar and labels. */
@NullMarked
package io.moraine.cartography.internal.map;

import org.jspecify.annotations.NullMarked;
