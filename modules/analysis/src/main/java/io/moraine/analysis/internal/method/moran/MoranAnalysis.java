package io.moraine.analysis.internal.method.moran;

import io.moraine.InputException;
import io.moraine.analysis.internal.indices.IndexAnalysis;
import io.moraine.analysis.internal.indices.IndexTableDriver;
import io.moraine.analysis.internal.indices.IndexWording;
import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.LocalMoran;
import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GlobalTest;
import io.moraine.statistics.Moran;
import io.moraine.statistics.MoranSummary;
import io.moraine.support.Workers;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;

/** Moran's I of a field, with LISA attributes. */
public final class MoranAnalysis extends IndexAnalysis<Moran, MoranSummary> {

    public static final Method<MoranSummary> METHOD = IndexTableDriver.declare("moran", new MoranAnalysis())
            .help(
                    "Moran's I and LISA: do neighbours have similar values, and where?",
                    "provinces.shp --field GRP_PC -o lisa.shp --map lisa.png")
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.ALL_TESTS)
            .plot("scatter", a -> List.of(Charts.scatter("Moran scatterplot", a.view())))
            .plot("inverse", a -> List.of(Charts.inverse(a.view())))
            .plot(
                    "histogram",
                    a -> List.of(Charts.residualHistogram(
                            Message.of("Residuals of the scatterplot"),
                            Charts.linked(a.result().residuals(), a.data().weights()))))
            .plot(
                    "permutation",
                    a -> Charts.permutations("Moran's I", a.result().test(), a.data()))
            .process(
                    "LocalMoran",
                    "Local Moran (LISA)",
                    "Adds the local Moran index, its test and an H-H, L-L, L-H or H-L cluster label to each feature.")
            .summaryProcess("GlobalMoran", "Moran's I", "Tests whether neighbours have similar values.")
            .build();

    private MoranAnalysis() {
        super(new IndexWording(
                "Moran's I",
                "Local Moran's I",
                "I",
                "Spatial lag",
                "clustered",
                "dispersed",
                false,
                Presentation.Source.CHEN_2013,
                request -> "LISA"));
    }

    /** Points to join counts if the field holds text. */
    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        try {
            return super.prepare(layer, request, context);
        } catch (InputException e) {
            Column column = e.getCause() instanceof NumberFormatException
                    ? Fields.find(layer, request.get(StudyOptions.FIELD)).orElse(null)
                    : null;
            if (column != null && !Fields.holdsNumbers(column, layer.size())) {
                throw new InputException(MarkedTexts.message(e) + " If it holds classes, use joins.", e);
            }
            throw e;
        }
    }

    @Override
    protected StudyBuilder plan(StudyBuilder study) {
        return study.planTests(StudyBuilder.Tests.LINEAR).standardise(Deviation.POPULATION);
    }

    @Override
    public Moran compute(Study study, Workers workers) {
        return Autocorrelation.moran(study.values(0), study.weights(), study.inference(workers));
    }

    @Override
    protected double index(Moran moran) {
        return moran.summary().moranI();
    }

    @Override
    protected GlobalTest test(Moran moran) {
        return moran.test();
    }

    @Override
    protected Column addLocalResults(OutcomeBuilder outcome, Moran moran) {
        return LocalMoran.add(outcome, moran.local(), outcome.study().name(0));
    }

    @Override
    protected Message finding(OutcomeBuilder outcome, Moran moran) {
        var templates = FindingTemplates.autocorrelation(outcome.study().name(0));
        return GlobalFinding.ofVariables(outcome, templates, Headline.of("Moran's I", "I", index(moran)), moran.test());
    }

    @Override
    protected MoranSummary summarise(OutcomeBuilder outcome, Moran moran) {
        MoranSummary s = moran.summary();
        Message field = outcome.study().name(0);
        outcome.presentation()
                .title("Moran's I of {0}", field)
                .number("Moran's I", s.moranI())
                .test(moran.test())
                .number("Geary's C", s.gearyC())
                .number("Standard error s_f", s.standardError());
        if (Arrays.stream(outcome.study().values(0)).allMatch(value -> value == 0 || value == 1)) {
            outcome.presentation().remark("{0} holds only 0 and 1, for which joins has exact local tests.", field);
        }
        return s;
    }
}
