package io.moraine.analysis.support;

import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;

/** What the stages of an {@link Analysis} have made, for a plot that is drawn later. */
public record Presented<P, R>(P data, R result, Presentation presentation) {
    /** The first set of local results. */
    public LocalView view() {
        return presentation.locals().get(0);
    }
}
