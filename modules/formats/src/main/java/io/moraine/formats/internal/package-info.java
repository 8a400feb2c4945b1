/** What the formats share: choosing one, decoding text and writing atomically. Not API. */
@NullMarked
package io.moraine.formats.internal;

import org.jspecify.annotations.NullMarked;
