/**
 * The matrices, distances and packed geometries behind the public weights, for the other modules. Not promised to
 * users.
 */
@NullMarked
package io.moraine.weights.support.access;

import org.jspecify.annotations.NullMarked;
