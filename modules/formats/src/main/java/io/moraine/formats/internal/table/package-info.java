/** Tables in CSV, TSV and xlsx files, and the files that hold weights and distances. Not API. */
@NullMarked
package io.moraine.formats.internal.table;

import org.jspecify.annotations.NullMarked;
