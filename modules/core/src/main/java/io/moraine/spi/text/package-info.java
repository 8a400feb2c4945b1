/** How messages spell numbers, lists and options, shared by the modules. Not promised to users. */
@NullMarked
package io.moraine.spi.text;

import org.jspecify.annotations.NullMarked;
