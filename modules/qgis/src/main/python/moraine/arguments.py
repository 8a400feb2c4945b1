"""Turns the values of a dialog into the words of a command."""

import re
from typing import Any, Callable, Dict, List

from qgis.core import (
    NULL,
    QgsFeatureSource,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterField,
    QgsProcessingUtils,
)

from .form import INPUT, Form, can_be_typed, file_key, key, label, typed_key
from .launcher import Failure, Json
from .results import is_stored_in


class Arguments:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, form: Form, values: Dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm = algorithm
        self._form = form
        self._values = values
        self._context = context

    def check(self) -> None:
        for option in self._form.options:
            if option["required"] and not self._texts(option):
                raise Failure(f"Choose a value for ‘{label(option['name'])}’.")

    def words(self, export: Callable[[QgsFeatureSource], str]) -> List[str]:
        """All but the outputs. A value is joined to its option, so that one with a leading dash stays a value."""
        words = [self._form.name, export(self._source(INPUT))]
        for option in self._form.options:
            name, kind = key(option["name"]), option["kind"]
            if kind == "table" and self._is_set(file_key(option["name"])):
                words.append(f"--{option['name']}={self._get('parameterAsFile', file_key(option['name']))}")
                continue
            if kind == "output" or not (self._is_set(name) or can_be_typed(option)):
                continue
            if kind == "flag":
                words += [f"--{option['name']}"] if self._get("parameterAsBoolean", name) else []
                continue
            if kind == "table":
                texts = [export(self._source(name))]
            elif kind == "file":
                texts = [export(layer) for layer in self._get("parameterAsLayerList", name)]
            else:
                texts = self._texts(option)
            # A default that is spelt out counts as a choice, and could draw a warning that it has no effect.
            words += [f"--{option['name']}={text}" for text in texts if texts != [option["default"]]]
        return words

    def check_spares_inputs(self, output: str) -> None:
        """A result has only the selected rows, and would take the place of all."""
        for name in [INPUT, *(key(option["name"]) for option in self._form.options if option["kind"] == "table")]:
            value = self._values.get(name)
            value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            layer = (
                self._algorithm.parameterAsVectorLayer({name: value}, name, self._context)
                if self._is_set(name)
                else None
            )
            if layer is not None and is_stored_in(layer, output):
                raise Failure(f"{output} holds {layer.name()}, which is an input. Choose another file for the output.")

    def destination(self, name: str, is_layer: bool) -> str:
        if not self._is_set(name):
            return ""
        if self._values[name] == "memory:":
            return QgsProcessingUtils.generateTempFilename(name + ".gpkg")
        return self._get("parameterAsOutputLayer" if is_layer else "parameterAsFileOutput", name)

    def _is_set(self, name: str) -> bool:
        return self._values.get(name) not in (None, NULL, "", [])

    def _get(self, reader: str, name: str) -> Any:
        return getattr(self._algorithm, reader)(self._values, name, self._context)

    def _source(self, name: str) -> QgsFeatureSource:
        source = self._get("parameterAsSource", name)
        if source is None:
            raise Failure(self._algorithm.invalidSourceError(self._values, name))
        return source

    def _texts(self, option: Json) -> List[str]:
        name = key(option["name"])
        if can_be_typed(option) and self._is_set(typed_key(option["name"])):
            return _split(self._get("parameterAsString", typed_key(option["name"])))
        if not self._is_set(name):
            return []
        if isinstance(self._algorithm.parameterDefinition(name), QgsProcessingParameterField):
            listed = self._values[name]
            return list(listed) if isinstance(listed, list) else self._fields(name, option["repeatable"])
        if option["kind"] == "number":
            return [repr(self._get("parameterAsDouble", name)).removesuffix(".0")]
        text = self._get("parameterAsString", name)
        return _split(text) if option["repeatable"] else [text]

    def _fields(self, name: str, several: bool) -> List[str]:
        text = self._get("parameterAsString", name)
        return _split(text) if several else [text]


def _split(text: str) -> List[str]:
    """At semicolons, but for those in the path of a weights file, which comes last."""
    head, mark, path = re.split(r"(file:)", text, maxsplit=1) if "file:" in text else (text, "", "")
    parts = head.split(";")
    parts[-1] += mark + path
    return [part.strip() for part in parts if part.strip()]
