"""Runs one method, and brings its result into the project."""

import json
import re
import shlex
import tempfile
from pathlib import Path
from typing import Any, Callable, Dict, List, Optional, Tuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingUtils,
)

from .arguments import Arguments
from .export import export
from .form import OUTPUT, WEIGHTS_FILE, Form, key, table_key
from .launcher import Cancelled, Failure, Json, Launcher
from .results import Result


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, form: Form, launcher: Callable[[], Launcher]) -> None:
        super().__init__()
        self._form = form
        self._launcher = launcher
        self._outputs: Dict[str, Any] = {}
        self._results: Dict[str, Result] = {}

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
        existed = {name: Path(outputs[name]).exists() for name in layers if name in outputs}
        for name in existed:
            arguments.check_spares_inputs(outputs[name])
        style = QgsProcessingUtils.generateTempFilename("style.qml") if self._form.has("style") else None
        asked = [flags[name] + path for name, path in outputs.items()]
        asked += [f"--style={style}"] if style and OUTPUT in outputs else []
        # Every algorithm of QGIS replaces its outputs, and its file dialog has asked already.
        result = self._analyse([*words, *asked, "--force"], feedback)
        if weights := arguments.destination(WEIGHTS_FILE, False):
            self._analyse([*words, f"--output={weights}", "--force"], feedback)
            outputs[WEIGHTS_FILE] = weights
        self._results = {
            name: Result(outputs[name], old, *((result["title"], style) if name == OUTPUT else ()))
            for name, old in existed.items()
        }
        self._outputs = {**outputs, **self._tell(result, feedback)}
        return self._outputs

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Dict[str, Any]:
        return {**self._outputs, **{name: result.publish(context) for name, result in self._results.items()}}

    def _analyse(self, words: List[str], feedback: QgsProcessingFeedback) -> Json:
        feedback.pushCommandInfo(shlex.join(["moraine", *words]))
        phases = [""]

        def progress(phase: str, percent: int) -> None:
            if phase not in phases:
                phases.append(phase)
                feedback.setProgressText(phase)
            feedback.setProgress(percent)

        return self._launcher().analyse(words, progress, feedback.pushWarning, feedback.isCanceled)

    def _tell(self, result: Json, feedback: QgsProcessingFeedback) -> Dict[str, str]:
        warnings = [self._form.in_words(warning) for warning in result["summary"]["warnings"]]
        finding = self._form.in_words(result["finding"])
        # The text opens with the title and the finding. The log is HTML, which would close up the columns.
        numbers = self._form.in_words(result["text"].replace("\r", "").split("\n\n", 2)[-1])
        feedback.pushConsoleInfo(re.sub("  +", lambda run: "\u00a0" * len(run[0]), numbers))
        feedback.pushInfo(f"{result['title']}: {finding}")
        for warning in warnings:
            feedback.pushWarning(warning)
        summary = QgsProcessingUtils.generateTempFilename("summary.json")
        Path(summary).write_text(json.dumps(result["summary"], indent=2))
        return {"FINDING": finding, "WARNINGS": "\n".join(warnings), "SUMMARY": summary}
