/** Pages, and the three ways to draw them: pixels, SVG and PDF. */
@NullMarked
package io.moraine.cartography.internal.page;

import org.jspecify.annotations.NullMarked;
