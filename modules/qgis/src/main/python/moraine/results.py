"""Brings written layers into the project, and keeps those that were open already true to their files."""

from pathlib import Path
from typing import List, Optional

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProviderRegistry,
    QgsRenderContext,
    QgsVectorLayer,
)


def is_stored_in(layer: QgsMapLayer, path: str) -> bool:
    """Whether writing this output replaces the layer's data. In a GeoPackage, that is the layer named like the file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path") or Path(parts["path"]).resolve() != Path(path).resolve():
        return False
    if not path.lower().endswith(".gpkg"):
        return True
    return (parts.get("layerName") or _first_layer(path)).lower() == Path(path).stem.lower()


def _first_layer(path: str) -> str:
    found = QgsProviderRegistry.instance().querySublayers(path)
    return found[0].name() if found else ""


class Result(QgsProcessingLayerPostProcessorInterface):
    """A written layer. Only the main output has a title and a style."""

    # QGIS takes the C++ half of this object; the Python half dies unless it is held here.
    _held: List["Result"] = []

    def __init__(self, path: str, existed: bool, title: str = "", style: Optional[str] = None) -> None:
        super().__init__()
        self._path = path
        self._existed = existed
        self._title = title
        self._style = style

    def publish(self, context: QgsProcessingContext) -> str:
        """Returns the layer's source. This must run on the main thread."""
        source = self._path
        if self._existed and source.lower().endswith(".gpkg"):
            # Moraine keeps the other layers of a GeoPackage, and its bare path would open the first of those.
            source += f"|layername={Path(source).stem}"
        project = context.project()
        stale = (
            [] if project is None else [one for one in project.mapLayers().values() if is_stored_in(one, self._path)]
        )
        for layer in stale:
            layer.reload()
            layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
            self._dress(layer)
        loading = context.layersToLoadOnCompletion()
        details = loading.pop(self._path, None)
        if details is not None and not stale:
            Result._held.append(self)
            details.setPostProcessor(self)
            loading[source] = details
        context.setLayersToLoadOnCompletion(loading)
        return source

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._dress(layer)

    def _dress(self, layer: QgsVectorLayer) -> None:
        drawn = ""
        if self._style is not None and layer.isSpatial():
            layer.loadNamedStyle(self._style, False, QgsMapLayer.Symbology)
            # Of several fields, periods or weights, a style shows one.
            drawn = ", ".join(sorted(layer.renderer().usedAttributes(QgsRenderContext()) - {"CLUSTER"}))
        if self._title:
            layer.setName(f"{self._title} ({drawn})" if drawn and drawn != self._title else self._title)
        layer.triggerRepaint()
