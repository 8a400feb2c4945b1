/** What the command line shares with the formats: all-or-nothing outputs, file names and JSON. Not API. */
@NullMarked
package io.moraine.formats.support;

import org.jspecify.annotations.NullMarked;
