"""Runs one method, and brings its result into the project."""

import json
import tempfile
from pathlib import Path
from typing import Any, Callable, Dict, List, Optional, Tuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputString,
    QgsProcessingUtils,
)

from .arguments import Arguments
from .export import export
from .form import OUTPUT, WEIGHTS_FILE, Form, key, table_key
from .launcher import Cancelled, Failure, Json, Launcher


class Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS takes the C++ half of this object; the Python half dies unless it is held here.
    waiting: List["Styler"] = []

    def __init__(self, style: str) -> None:
        super().__init__()
        self._style = style
        Styler.waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isSpatial():
            layer.loadNamedStyle(self._style, False, QgsMapLayer.Symbology)
            layer.triggerRepaint()


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, form: Form, launcher: Callable[[], Launcher]) -> None:
        super().__init__()
        self._form = form
        self._launcher = launcher

    def createInstance(self) -> "Algorithm":
        return Algorithm(self._form, self._launcher)

    def name(self) -> str:
        return self._form.name

    def displayName(self) -> str:
        return self._form.title()

    def tags(self) -> List[str]:
        return ["moraine", "spatial autocorrelation", self._form.name]

    def shortHelpString(self) -> str:
        return self._form.help()

    def initAlgorithm(self, configuration: Optional[Dict[str, Any]] = None) -> None:
        for parameter in self._form.parameters():
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputString("FINDING", "Finding"))
        self.addOutput(QgsProcessingOutputString("WARNINGS", "Warnings"))
        self.addOutput(QgsProcessingOutputString("SUMMARY", "File of the summary, as JSON"))

    def checkParameterValues(self, parameters: Dict[str, Any], context: QgsProcessingContext) -> Tuple[bool, str]:
        try:
            Arguments(self, self._form, parameters, context).check()
        except Failure as failure:
            return False, str(failure)
        return super().checkParameterValues(parameters, context)

    def processAlgorithm(
        self, parameters: Dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Dict[str, Any]:
        try:
            with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
                arguments = Arguments(self, self._form, parameters, context)
                words = arguments.words(lambda source: export(source, folder, context, feedback))
                return self._run(words, arguments, context, feedback)
        except Cancelled:
            # Were this to return, QGIS would load what an earlier run left under the same name.
            raise QgsProcessingException("Cancelled. Nothing was written.") from None
        except Failure as failure:
            for warning in failure.warnings:
                feedback.pushWarning(self._form.in_words(warning))
            raise QgsProcessingException(self._form.in_words(str(failure))) from None

    def _run(
        self, words: List[str], arguments: Arguments, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Dict[str, Any]:
        layers = {OUTPUT: "--output=", **{table_key(name): f"--output-table={name}=" for name in self._form.tables}}
        files = {key(option["name"]): f"--{option['name']}=" for option in self._form.files()}
        flags = {**layers, **files}
        outputs = {name: path for name in flags if (path := arguments.destination(name, name in layers))}
        shared = [name for name, path in outputs.items() if path.lower().endswith(".gpkg") and Path(path).exists()]
        style = QgsProcessingUtils.generateTempFilename("style.qml")
        styled = OUTPUT in outputs and self._form.has("style") and context.willLoadLayerOnCompletion(outputs[OUTPUT])
        asked = [flags[name] + path for name, path in outputs.items()] + ([f"--style={style}"] if styled else [])
        # Every algorithm of QGIS replaces its outputs, and its file dialog has asked already.
        result = self._analyse([*words, *asked, "--force"], feedback)
        if weights := arguments.destination(WEIGHTS_FILE, False):
            self._analyse([*words, f"--output={weights}", "--force"], feedback)
            outputs[WEIGHTS_FILE] = weights
        for name in shared:
            outputs[name] = _own_layer(context, outputs[name])
        if OUTPUT in outputs and context.willLoadLayerOnCompletion(outputs[OUTPUT]):
            details = context.layerToLoadOnCompletionDetails(outputs[OUTPUT])
            details.name = result["title"]
            if styled:
                details.setPostProcessor(Styler(style))
        return {**outputs, **self._tell(result, feedback)}

    def _analyse(self, words: List[str], feedback: QgsProcessingFeedback) -> Json:
        phases = [""]

        def progress(phase: str, percent: int) -> None:
            if phase not in phases:
                phases.append(phase)
                feedback.setProgressText(phase)
            feedback.setProgress(percent)

        return self._launcher().analyse(words, progress, feedback.isCanceled)

    def _tell(self, result: Json, feedback: QgsProcessingFeedback) -> Dict[str, str]:
        warnings = [self._form.in_words(warning) for warning in result["summary"]["warnings"]]
        finding = self._form.in_words(result["finding"])
        # The text opens with the title and the finding.
        feedback.pushConsoleInfo(self._form.in_words(result["text"].replace("\r", "").split("\n\n", 2)[-1]))
        feedback.pushInfo(f"{result['title']}: {finding}")
        for warning in warnings:
            feedback.pushWarning(warning)
        summary = QgsProcessingUtils.generateTempFilename("summary.json")
        Path(summary).write_text(json.dumps(result["summary"], indent=2))
        return {"FINDING": finding, "WARNINGS": "\n".join(warnings), "SUMMARY": summary}


def _own_layer(context: QgsProcessingContext, path: str) -> str:
    """Moraine keeps the other layers of a GeoPackage, and its bare path would open the first of those."""
    source = f"{path}|layername={Path(path).stem}"
    if context.willLoadLayerOnCompletion(path):
        loading = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({source if old == path else old: loading[old] for old in loading})
    return source
