"""The entry in the toolbox, and its settings."""

from pathlib import Path
from typing import Any, Dict, List, Optional

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingProvider,
)
from qgis.PyQt.QtGui import QIcon

from .algorithm import Algorithm
from .form import Form
from .launcher import Failure, Launcher

# In the order of Launcher's fields.
SETTINGS = {
    "MORAINE_LAUNCHER": ("Launcher (empty for the plugin's own)", Setting.FILE),
    "MORAINE_JAVA_HOME": ("Java folder (empty for the system's)", Setting.FOLDER),
    "MORAINE_JAVA_OPTS": ("Java options, such as -Xmx8g", Setting.STRING),
}


def configured() -> Launcher:
    return Launcher(*(str(ProcessingConfig.getSetting(name) or "") for name in SETTINGS))


class Provider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._problem = ""

    def id(self) -> str:
        return "moraine"

    def name(self) -> str:
        return "Moraine"

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        for name, (label, kind) in SETTINGS.items():
            ProcessingConfig.addSetting(Setting(self.name(), name, label, "", valuetype=kind))
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        for name in SETTINGS:
            ProcessingConfig.removeSetting(name)

    def loadAlgorithms(self) -> None:
        try:
            methods = configured().describe(Path(QgsApplication.qgisSettingsDirPath(), "moraine-methods.json"))
        except Failure as failure:
            self._problem = str(failure)
            self.addAlgorithm(Remedy(self._problem))
            return
        self._problem = ""
        for method in methods:
            self.addAlgorithm(Algorithm(Form(method, methods), configured))

    def warningMessage(self) -> str:
        return self._problem

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def supportedOutputVectorLayerExtensions(self) -> List[str]:
        return ["gpkg", "shp", "geojson", "csv", "xlsx"]

    def supportedOutputTableExtensions(self) -> List[str]:
        return ["gpkg", "csv", "xlsx"]


class Remedy(QgsProcessingAlgorithm):
    """The toolbox hides a provider without algorithms, and with it any word of what is wrong."""

    def __init__(self, problem: str) -> None:
        super().__init__()
        self._problem = problem

    def createInstance(self) -> "Remedy":
        return Remedy(self._problem)

    def name(self) -> str:
        return "setup"

    def displayName(self) -> str:
        return "Moraine cannot start: see why"

    def shortHelpString(self) -> str:
        return self._problem

    def initAlgorithm(self, configuration: Optional[Dict[str, Any]] = None) -> None:
        """It asks for nothing."""

    def processAlgorithm(
        self, parameters: Dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Dict[str, Any]:
        raise QgsProcessingException(self._problem)
