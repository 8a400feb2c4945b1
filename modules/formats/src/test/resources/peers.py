"""Prints a layer as GDAL reads it, or weights as libpysal reads them, for PeerFilesTest."""
import contextlib
import json
import sys


def layer(path: str, encoding: str) -> None:
    from osgeo import gdal, ogr

    gdal.SetConfigOption("SHAPE_ENCODING", encoding)
    source = ogr.Open("/vsizip/" + path if path.endswith(".zip") else path)
    rows = []
    for feature in source.GetLayer(0):
        values = [feature.GetField(k) for k in range(feature.GetFieldCount())]
        for k, value in enumerate(values):
            if value and feature.GetFieldType(k) == ogr.OFTDate:
                values[k] = value.replace("/", "-")
        geometry = feature.GetGeometryRef()
        rows.append({"values": values, "wkb": geometry.ExportToIsoWkb().hex() if geometry else None})
    json.dump(rows, sys.stdout)


def weights(path: str, kind: str = "") -> None:
    with contextlib.redirect_stdout(sys.stderr):
        import libpysal

        kind = kind or path.rsplit(".", 1)[1].lower()
        w = libpysal.io.open(path, "r", kind).read()
    for i, neighbours in w.neighbors.items():
        for j, weight in zip(neighbours, w.weights[i]):
            print(i, j, weight)


if __name__ == "__main__":
    {"layer": layer, "weights": weights}[sys.argv[1]](*sys.argv[2:])
