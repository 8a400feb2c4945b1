/**
 * Builds and combines spatial weights, from geometries, coordinates, distances or lists of neighbours.
 *
 * <p>{@link io.moraine.weights.Places} says where the features are, and {@link io.moraine.weights.SpatialWeights} which
 * of them are neighbours. Both number the features from 0, in the order given.
 *
 * <pre>{@code
 * double[] longitude = {2.35, 4.35, 4.90, 13.40};
 * double[] latitude = {48.86, 50.85, 52.37, 52.52};
 * Places cities = Places.ofLonLat(longitude, latitude);
 * SpatialWeights w = SpatialWeights.nearest(cities, 2).symmetric().normalized(Normalization.ROW);
 * double[] meanOfNeighbours = w.lag(new double[] {2.1, 1.2, 0.9, 3.7});
 * }</pre>
 *
 * <h2>Kinds of weights</h2>
 *
 * <table>
 *   <caption>Methods of SpatialWeights by purpose</caption>
 *   <tr><th scope="col">Purpose</th><th scope="col">Methods</th></tr>
 *   <tr><td>Contiguity</td><td>queen, rook</td></tr>
 *   <tr><td>Nearby features</td><td>nearest, band, kernel, adaptiveKernel</td></tr>
 *   <tr><td>Distance decay over all pairs</td><td>power, exponential, gravity</td></tr>
 *   <tr><td>Proximity graphs</td><td>delaunay, gabriel, relative</td></tr>
 *   <tr><td>From attributes</td><td>block, economic, mass</td></tr>
 *   <tr><td>From your own links</td><td>ofNeighbours, ofMatrix, ofLinks</td></tr>
 *   <tr><td>Combining</td><td>times, mixture</td></tr>
 *   <tr><td>Changing</td><td>normalized, symmetric, binary, upToOrder, subset, linked, connected</td></tr>
 * </table>
 *
 * <p>A <i>link</i> is an ordered pair of features with a weight above 0. Its <i>raw</i> weight is what the rule gives,
 * such as 1 for a shared border, and a {@link io.moraine.weights.Normalization} scales the raw weights to W. New
 * weights sum to 1 in all; ask for {@link io.moraine.weights.Normalization#ROW} to get row-standardised ones.
 *
 * <h2>Degenerate input</h2>
 *
 * <ul>
 *   <li>A feature without neighbours, an <i>isolate</i>, is allowed. Its row of W and its lag are 0.
 *       {@link io.moraine.weights.SpatialWeights#connected} links it to the rest.
 *   <li>A null or empty geometry is an isolate under contiguity. It has no centroid, so whatever needs distances throws
 *       {@link io.moraine.InputException}.
 *   <li>Polygons need not be valid, nor share vertices along a border. Overlap counts as contact. Gaps count only up to
 *       the {@linkplain io.moraine.weights.Places#snap snap distance}.
 *   <li>Features at the same place are neighbours in a band and in the proximity graphs. Their inverse distance is
 *       infinite, so power and gravity weights refuse them unless a {@linkplain io.moraine.weights.Places#minDistance
 *       least distance} is set.
 *   <li>Coordinates that are not finite, or are out of range for degrees, give an {@code InputException} when they are
 *       first used, not when the places are made.
 *   <li>The index of a feature that does not exist gives {@link java.lang.IndexOutOfBoundsException}, except in the
 *       lists that define weights or distances, where it is bad data and gives an {@code InputException}.
 *   <li>A null argument gives {@link java.lang.NullPointerException}, unless the parameter is {@code @Nullable}.
 * </ul>
 *
 * <h2>Memory and threads</h2>
 *
 * <p>Weights that link all pairs, and blocks, are computed when needed and store no links. The others are stored as
 * sparse matrices, up to {@link io.moraine.weights.Places#maxLinks}. Places and weights are immutable and safe for
 * concurrent use. Arrays are copied on the way in and out.
 */
@NullMarked
package io.moraine.weights;

import org.jspecify.annotations.NullMarked;
