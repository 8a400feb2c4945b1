/** Tables in text files and workbooks, including those that hold weights and distances. Not API. */
@NullMarked
package io.moraine.formats.internal.table;

import org.jspecify.annotations.NullMarked;
