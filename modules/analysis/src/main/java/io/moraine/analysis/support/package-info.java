/** How a method declares itself, and what the front ends hand to it and get back. Not promised to users. */
@NullMarked
package io.moraine.analysis.support;

import org.jspecify.annotations.NullMarked;
