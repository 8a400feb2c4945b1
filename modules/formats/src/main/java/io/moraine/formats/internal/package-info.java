/** What the readers and writers share, such as archives, encodings and numbers. Not API. */
@NullMarked
package io.moraine.formats.internal;

import org.jspecify.annotations.NullMarked;
