/** GeoJSON (RFC 7946, and the older form with a crs member), streamed with Jackson. Not API. */
@NullMarked
package io.moraine.formats.internal.geojson;

import org.jspecify.annotations.NullMarked;
