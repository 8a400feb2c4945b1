"""Moraine's methods in the Processing toolbox."""

from typing import Optional

from qgis.core import QgsApplication
from qgis.gui import QgisInterface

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
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None


def classFactory(iface: Optional[QgisInterface]) -> Plugin:
    return Plugin(iface)
