package io.moraine.analysis.summary;

import java.util.List;

/**
 * The classes of a choropleth.
 *
 * @param breaks one more than the classes, or none if those are the field's own values
 */
public record MapSummary(int classes, List<Double> breaks) {}
