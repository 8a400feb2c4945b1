/** What every part of Moraine shares: the exception for bad input, and progress with cancellation. */
@NullMarked
package io.moraine;

import org.jspecify.annotations.NullMarked;
