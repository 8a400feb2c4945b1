/** Stata's .dta files, as its manual's entry on the format describes them. */
@NullMarked
package io.moraine.formats.internal.stata;

import org.jspecify.annotations.NullMarked;
