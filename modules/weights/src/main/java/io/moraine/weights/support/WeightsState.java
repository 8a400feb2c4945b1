package io.moraine.weights.support;

import io.moraine.support.text.Message;
import java.util.function.Function;

/**
 * What other modules may see inside some spatial weights.
 *
 * @param describedAs gives a copy of those weights with another description
 */
public record WeightsState(NormalizedMatrix matrix, Message description, Function<Message, Object> describedAs) {}
