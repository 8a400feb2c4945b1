package io.moraine.formats.support;

import java.util.List;
import java.util.Map;

/**
 * What a writer had to change.
 *
 * @param renamed the stored name of each column that could not keep its own
 */
public record WriteReport(Map<String, String> renamed, List<String> warnings) {}
