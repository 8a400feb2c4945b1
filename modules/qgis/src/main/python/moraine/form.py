"""Turns a method, as `moraine describe` gives it, into Processing's parameters."""

import html
import re
from typing import Any, Iterator, List, Optional

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
)

from .launcher import Json


INPUT = "INPUT"
OUTPUT = "OUTPUT"
WEIGHTS_FILE = "WEIGHTS_FILE"

# QGIS opens the layers and hears the result, so these have nothing to act on.
UNUSED = {"layer", "output-layer", "wkt", "force", "json", "events", "quiet", "debug"}

# Of the options that most methods share, those that stay out of Advanced.
USUAL = {"per", "weights", "normalize", "connect", "permutations", "correction"}

# Where the option's own name says too little.
LABELS = {
    "crs": "CRS",
    "per": "Per head of",
    "weights": "Weights",
    "normalize": "Normalise the weights",
    "connect": "Connect islands",
    "join": "Table to join",
    "table": "Long table",
}

PICTURES = "PNG (*.png);;PDF (*.pdf);;SVG (*.svg);;TIFF (*.tif)"
FILTERS = {"report": "HTML (*.html)", "style": "QGIS style (*.qml);;SLD (*.sld)"}
WEIGHTS_FILTER = "GAL (*.gal);;GWT (*.gwt);;Matrix Market (*.mtx);;ArcGIS (*.swm);;Stata (*.dta);;CSV (*.csv)"


def key(name: str) -> str:
    """The name of an option's parameter."""
    return name.upper().replace("-", "_")


def typed_key(name: str) -> str:
    return key(name) + "_BY_NAME"


def file_key(name: str) -> str:
    return key(name) + "_FILE"


def table_key(name: str) -> str:
    return "TABLE_OF_" + key(name)


def label(name: str) -> str:
    return LABELS.get(name, name.replace("-", " ").capitalize())


def can_be_typed(option: Json) -> bool:
    """Whether a field may also be a pattern, a variable with periods or a column of another table."""
    name = option["name"]
    return (option["kind"] == "field" and option["group"] == "analysis") or name == "time" or name.endswith("-id")


class ListedField(QgsProcessingParameterField):
    """Shown as required, but it may stay empty when the field is typed instead."""

    def clone(self) -> "ListedField":
        copy = ListedField(self.name())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: Optional[QgsProcessingContext] = None) -> bool:
        return not value or super().checkValueIsAcceptable(value, context)


class Form:
    def __init__(self, method: Json, methods: List[Json]) -> None:
        self.name: str = method["name"]
        self.product: str = method["product"]
        self.options = [option for option in method["options"] if option["name"] not in UNUSED]
        self.tables: List[str] = method["tables"] if self.has("output-table") else []
        self._description: str = method["description"]
        self._methods = methods

    def has(self, name: str) -> bool:
        return any(option["name"] == name for option in self.options)

    def title(self) -> str:
        return self._description.rstrip(".")

    def in_words(self, text: str) -> str:
        """Names options as the dialog does."""
        flag = re.compile(r"(?<![\w-])--([a-z][a-z-]*)")
        return flag.sub(lambda found: f"‘{label(found[1])}’" if self.has(found[1]) else found[0], text)

    def help(self) -> str:
        usual = [option for option in self.options if self._is_usual(option)]
        return "\n".join(
            [f"<b>{label(option['name'])}</b>. {html.escape(self._help(option))}" for option in usual]
            + ["To type a pattern or a variable with periods, use the field ‘by name’ under Advanced Parameters."]
            + ["Point at any other label for its help."]
        )

    def parameters(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFeatureSource(INPUT, "Layer", [QgsProcessing.TypeVector])
        for option in self.options:
            if option["kind"] != "output":
                yield self._described(self._input(option), self._help(option), not self._is_usual(option))
            if can_be_typed(option):
                yield self._described(
                    QgsProcessingParameterString(
                        typed_key(option["name"]), f"{label(option['name'])}, by name", optional=True
                    ),
                    "Takes the place of the list: a pattern such as 19*, a variable with periods, or a column of a "
                    "joined or long table. Separate several by semicolons.",
                    True,
                )
            if option["kind"] == "table":
                yield self._described(
                    QgsProcessingParameterFile(
                        file_key(option["name"]), f"{label(option['name'])}, as a file", optional=True
                    ),
                    "Moraine reads the file itself. That suits a bureau's table, with years for headings or notes "
                    "above them, which QGIS would misread. Its columns are then given by name.",
                    True,
                )
        yield from self._outputs()

    def _help(self, option: Json) -> str:
        text = self.in_words(option["description"])
        several = "Separate several by semicolons." if option["kind"] == "text" and option["repeatable"] else ""
        return f"{text.replace(' Repeat for more.', '').replace('Repeat it,', 'Choose several,')} {several}".strip()

    def _is_usual(self, option: Json) -> bool:
        sharing = sum(any(own["name"] == option["name"] for own in method["options"]) for method in self._methods)
        return option["required"] or option["name"] in USUAL or (option["group"] == "analysis" and sharing <= 4)

    @staticmethod
    def _described(
        parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool
    ) -> QgsProcessingParameterDefinition:
        parameter.setHelp(html.escape(help_text))
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.FlagAdvanced)
        return parameter

    def _input(self, option: Json) -> QgsProcessingParameterDefinition:
        name, text, kind, default = key(option["name"]), label(option["name"]), option["kind"], option["default"]
        optional = not option["required"] and default is None
        owner = option["name"][: -len("-id")] if option["name"].endswith("-id") else ""
        if kind == "flag":
            return QgsProcessingParameterBoolean(name, text, False)
        if option["choices"]:
            return QgsProcessingParameterEnum(name, text, option["choices"], False, default, optional, True)
        if kind == "number":
            whole = option["label"] == "N"
            number = QgsProcessingParameterNumber.Integer if whole else QgsProcessingParameterNumber.Double
            value = None if default is None else int(default) if whole else float(default)
            return QgsProcessingParameterNumber(name, text, number, value, optional)
        if kind == "field" or self.has(owner):
            field = ListedField if option["required"] else QgsProcessingParameterField
            parent = key(owner) if self.has(owner) else INPUT
            return field(name, text, None, parent, allowMultiple=option["repeatable"], optional=optional)
        if kind == "table":
            return QgsProcessingParameterFeatureSource(name, text, [QgsProcessing.TypeVector], optional=optional)
        if kind == "file":
            return QgsProcessingParameterMultipleLayers(name, text, QgsProcessing.TypeVectorAnyGeometry, optional=True)
        if kind == "pairs":
            return QgsProcessingParameterFile(name, text, optional=optional)
        return QgsProcessingParameterString(name, text, default, optional=not option["required"])

    def _outputs(self) -> Iterator[QgsProcessingParameterDefinition]:
        text, kind = {
            "features": ("Result", QgsProcessing.TypeVectorAnyGeometry),
            "weights": ("Links", QgsProcessing.TypeVectorLine),
            "table": ("Table", QgsProcessing.TypeVector),
        }[self.product]
        yield QgsProcessingParameterVectorDestination(OUTPUT, text, kind, None, True, True)
        if self.product == "weights":
            yield QgsProcessingParameterFileDestination(WEIGHTS_FILE, "Weights file", WEIGHTS_FILTER, None, True, False)
        for table in self.tables:
            yield QgsProcessingParameterVectorDestination(
                table_key(table), f"Table of {table}", QgsProcessing.TypeVector, None, True, False
            )
        for option in self.files():
            name = option["name"]
            yield QgsProcessingParameterFileDestination(
                key(name), label(name), FILTERS.get(name, PICTURES), None, True, name == "report"
            )

    def files(self) -> List[Json]:
        """The outputs that are not layers."""
        return [option for option in self.options if option["kind"] == "output" and option["group"] != "output"]
