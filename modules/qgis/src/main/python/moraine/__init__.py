"""Moraine's methods in the Processing toolbox."""

from typing import Optional

from qgis.core import QgsApplication
from qgis.gui import QgisInterface, QgsProcessingAlgorithmDialogBase

from .provider import Provider


class Plugin:
    def __init__(self, iface: Optional[QgisInterface]) -> None:
        self._iface = iface
        self._provider: Optional[Provider] = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None and self._provider is not None and self._provider.warningMessage():
            self._iface.messageBar().pushWarning("Moraine", self._provider.warningMessage())

    def unload(self) -> None:
        if self._provider is not None:
            # An open dialog would outlive its algorithm's provider, and crash QGIS when run.
            for dialog in QgsApplication.topLevelWidgets():
                algorithm = dialog.algorithm() if isinstance(dialog, QgsProcessingAlgorithmDialogBase) else None
                if algorithm is not None and algorithm.provider() is self._provider:
                    dialog.close()
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None


def classFactory(iface: Optional[QgisInterface]) -> Plugin:
    return Plugin(iface)
