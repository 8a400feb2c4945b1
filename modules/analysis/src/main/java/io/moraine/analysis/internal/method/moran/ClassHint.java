package io.moraine.analysis.internal.method.moran;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.MarkedTexts;
import java.util.Arrays;
import java.util.List;

/** Points to join counts where Moran's I is given a field of classes. */
final class ClassHint {
    private ClassHint() {}

    /** Adds to the refusal of a field of text. */
    static Study read(Layer layer, Request request) {
        String field = request.get(StudyOptions.FIELD);
        try {
            return Study.withWeights(layer, request, List.of(field));
        } catch (InputException e) {
            if (Fields.find(layer, field)
                            .filter(column -> !Fields.holdsNumbers(column, layer.size()))
                            .isPresent()
                    && e.getCause() instanceof NumberFormatException) {
                throw new InputException(MarkedTexts.message(e) + " If it holds classes, use joins.", e);
            }
            throw e;
        }
    }

    static void remark(Study study) {
        if (Arrays.stream(study.values(0)).allMatch(value -> value == 0 || value == 1)) {
            study.presentation()
                    .remark("{0} holds only 0 and 1, for which joins has exact local tests.", study.name(0));
        }
    }
}
