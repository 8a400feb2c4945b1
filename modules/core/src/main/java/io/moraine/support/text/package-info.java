/** How messages spell numbers, lists and options, shared by the modules. Not promised to users. */
@NullMarked
package io.moraine.support.text;

import org.jspecify.annotations.NullMarked;
