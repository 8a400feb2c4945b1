/** The list of formats, and the choice of one by extension. Not API. */
@NullMarked
package io.moraine.formats.support.catalog;

import org.jspecify.annotations.NullMarked;
