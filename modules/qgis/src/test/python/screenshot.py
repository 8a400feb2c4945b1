"""Takes the picture of the manual. desktop.py runs this inside QGIS."""

import time

import processing
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface


def settle():
    end = time.monotonic() + 1.5
    while time.monotonic() < end:
        QgsApplication.processEvents()


def main(root, folder):
    layer = QgsVectorLayer(str(root / "test-data/china/provinces.shp"), "provinces")
    QgsProject.instance().addMapLayer(layer)
    values = {"INPUT": layer, "FIELD": ["GRP_PC"], "WEIGHTS": "power"}
    processing.runAndLoadResults("moraine:moran", {**values, "OUTPUT": "TEMPORARY_OUTPUT"})
    window = iface.mainWindow()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.showNormal()
    window.resize(1500, 820)
    iface.layerTreeView().expandAllNodes()
    iface.messageBar().clearWidgets()
    dialog = processing.createAlgorithmDialog("moraine:moran", values)
    dialog.show()
    dialog.resize(760, 700)
    settle()
    extent = layer.extent()
    extent.scale(1.06)
    extent.setXMaximum(extent.xMaximum() + 2.0 * extent.width())
    iface.mapCanvas().setExtent(extent)
    iface.mapCanvas().refresh()
    settle()
    picture = window.grab()
    painter = QPainter(picture)
    painter.drawPixmap(QPoint(730, 95), dialog.grab())
    painter.drawRect(730, 95, dialog.width(), dialog.height())
    painter.end()
    return picture.save(str(root / "docs/gallery/qgis.png"))
