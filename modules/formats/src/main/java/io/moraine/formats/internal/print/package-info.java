/** Tables in LaTeX and Markdown. Not API. */
@NullMarked
package io.moraine.formats.internal.print;

import org.jspecify.annotations.NullMarked;
