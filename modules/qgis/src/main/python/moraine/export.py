"""Hands a layer to the command line as QGIS sees it: with its selection, filter, joins, edits and CRS."""

import re
import tempfile
from pathlib import Path
from typing import Iterator

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from .launcher import Cancelled, Failure


def export(
    source: QgsFeatureSource, folder: str, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> str:
    """Returns a new GeoPackage. It has the layer's name, since messages and figures quote that."""
    name = re.sub(r"^\W+|\W+$", "", re.sub(r"[^\w .-]+", "_", source.sourceName()))[:60] or "layer"
    if name.lower().startswith(("gpkg", "sqlite_")):
        name = "layer " + name
    path = str(Path(tempfile.mkdtemp(dir=folder), name + ".gpkg"))
    taken = {field.lower() for field in source.fields().names()}
    if len(taken) < source.fields().count():
        lower = [field.lower() for field in source.fields().names()]
        twins = [field for field in source.fields().names() if lower.count(field.lower()) > 1]
        raise Failure(
            f"{source.sourceName()} has fields that differ only in case: {', '.join(twins)}. "
            "Rename them, or give their join a prefix."
        )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.fileEncoding = "UTF-8"
    # GDAL would take a field named fid for the key, and refuse its repeats or reorder the rows by it.
    options.layerOptions = [f"FID={_free('fid', taken)}", f"GEOMETRY_NAME={_free('geom', taken)}", "SPATIAL_INDEX=NO"]
    shape = QgsWkbTypes.linearType(source.wkbType())
    writer = QgsVectorFileWriter.create(
        path, _unbounded(source.fields()), shape, source.sourceCrs(), context.transformContext(), options
    )
    feedback.setProgressText(f"Copying {source.sourceName()}")
    count = max(1, source.featureCount())
    for done, feature in enumerate(_features(source) if not writer.hasError() else []):
        if feedback.isCanceled():
            raise Cancelled
        geometry = feature.geometry()
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            feature.setGeometry(QgsGeometry(geometry.constGet().segmentize()))
        if not writer.addFeature(feature):
            break
        if done % 1000 == 0:
            feedback.setProgress(100 * done / count)
    if writer.hasError():
        raise Failure(f"QGIS could not copy {source.sourceName()} for Moraine: {writer.errorMessage()}")
    del writer  # This closes the file.
    return path


def _unbounded(fields: QgsFields) -> QgsFields:
    """The writer would round each number to its field's precision, and refuse text beyond its length."""
    wide = QgsFields()
    for field in fields.toList():
        field.setLength(0)
        field.setPrecision(0)
        wide.append(field)
    return wide


def _features(source: QgsFeatureSource) -> Iterator[QgsFeature]:
    """Invalid polygons do Moraine no harm, while skipping them would change their neighbours' results."""
    if isinstance(source, QgsProcessingFeatureSource):
        return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks)
    return source.getFeatures()


def _free(name: str, taken: "set[str]") -> str:
    return _free(name + "_", taken) if name in taken else name
