package io.moraine.layer.support;

import java.util.List;
import java.util.stream.Stream;

/**
 * A file that a layer was read from. It may be replaced by the layer only if that holds all of it.
 *
 * @param path absolute
 * @param layer as it was read. Its name counts in a file of several layers
 * @param omitted what the file holds and the layer does not, each as a phrase such as "the sheet raw"
 */
public record SourceFile(String path, Layer layer, List<String> omitted) {
    SourceFile omitting(String content) {
        return new SourceFile(
                path,
                layer,
                Stream.concat(omitted.stream(), Stream.of(content)).distinct().toList());
    }
}
