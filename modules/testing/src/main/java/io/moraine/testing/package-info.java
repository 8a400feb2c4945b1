/** What the tests of several modules share. */
@NullMarked
package io.moraine.testing;

import org.jspecify.annotations.NullMarked;
