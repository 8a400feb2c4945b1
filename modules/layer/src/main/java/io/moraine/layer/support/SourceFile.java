package io.moraine.layer.support;

import java.util.List;
import java.util.stream.Stream;

/**
 * A file that a layer was read from. The layer may overwrite it only if nothing is omitted.
 *
 * @param path the absolute path
 * @param layer the layer as it was read, whose name identifies it in a file of several layers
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
