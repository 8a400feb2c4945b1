/** What the command line shares with the formats: all-or-nothing outputs, file names and JSON. No promise to users. */
@NullMarked
package io.moraine.formats.support;

import org.jspecify.annotations.NullMarked;
