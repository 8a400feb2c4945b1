package io.moraine.analysis.summary;

import java.util.List;

/**
 * The classes of a choropleth, as {@link io.moraine.analysis.Moraine#map} makes them. The table "classes" counts the
 * values in each.
 *
 * @param classes the number of classes, which ties, or given breaks beyond the data, can make smaller than was asked
 *     for
 * @param breaks the limits of the classes in ascending order, with the outer ones, and so one more than the classes; a
 *     single value if a constant field is classed without given breaks; or none if each value is its own class
 */
public record MapSummary(int classes, List<Double> breaks) {}
