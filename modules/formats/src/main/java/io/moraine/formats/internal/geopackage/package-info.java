/** GeoPackage 1.3 features and attribute tables, through SQLite. Not API. */
@NullMarked
package io.moraine.formats.internal.geopackage;

import org.jspecify.annotations.NullMarked;
