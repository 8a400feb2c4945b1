/** The list of formats, and the outputs that are chosen from it. No promise to users. */
@NullMarked
package io.moraine.formats.support.catalog;

import org.jspecify.annotations.NullMarked;
