package io.moraine.analysis.internal.study;

import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the attributes, tables and messages of the stage of presenting into an {@link Outcome}. */
public final class OutcomeBuilder {
    private final Study study;
    private final Conclusion conclusion;
    private final RunContext context;
    private final ResultAttributes attributes;
    private final Presentation.Builder presentation = new Presentation.Builder();
    private final Map<String, Layer> tables = new LinkedHashMap<>();

    public OutcomeBuilder(Study study, Conclusion conclusion, RunContext context) {
        this.study = study;
        this.conclusion = conclusion;
        this.context = context;
        attributes = study.newAttributes();
        study.conventions().forEach(presentation::convention);
        Choropleths.of(study.sample(), study.variables()).forEach(presentation::choropleth);
    }

    public Study study() {
        return study;
    }

    public Conclusion conclusion() {
        return conclusion;
    }

    public RunContext context() {
        return context;
    }

    public ResultAttributes attributes() {
        return attributes;
    }

    public Presentation.Builder presentation() {
        return presentation;
    }

    public void warn(String template, Object... arguments) {
        context.warn(template, arguments);
    }

    public void table(Layer table) {
        tables.put(table.name(), table);
    }

    public <S> Outcome<S> build(S summary) {
        return build(summary, study.links(), false);
    }

    /** For a method that describes its links itself. {@code aboutWeights} makes the weights its product. */
    public <S> Outcome<S> build(S summary, Outcome.Links links, boolean aboutWeights) {
        if (!presentation.locals().isEmpty()) {
            attributes.companions(
                    study.variables().stream().map(Study.Variable::slice).toList());
        }
        List<Column> added = attributes.finish(context);
        Layer features =
                study.sample().layer().select(study.sample().selected()).with(added);
        List<Message> warnings =
                context.warnings(presentation.locals().stream().anyMatch(view -> view.tested() != null));
        Presentation built = presentation.sources(study.sources()).build(conclusion);
        var rows = new Outcome.Rows(features, added);
        Outcome.Graph graph = study.graph(aboutWeights);
        return new Outcome<>(
                features, added, summary, study.size(), links, tables, warnings, built, graph, Map.of(), rows);
    }
}
