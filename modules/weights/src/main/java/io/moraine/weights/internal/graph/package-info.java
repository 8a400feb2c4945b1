/** Neighbours by Delaunay triangulation, and the graphs within it. */
@NullMarked
package io.moraine.weights.internal.graph;

import org.jspecify.annotations.NullMarked;
