"""GDAL's view of coordinate reference systems, for CrsPeerTest. Reads a line for each question."""

import math
import sys

from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")


def system(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


WGS84 = system("EPSG:4326")


def move(source, target, x, y):
    return osr.CoordinateTransformation(source, target).TransformPoint(x, y)[:2]


def is_shifted(crs, position, latitude):
    """Outside the area of every shift that it knows, GDAL silently takes any datum for WGS 84."""
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return abs(math.degrees(move(crs, base, *position)[1] * base.GetAngularUnits()) - latitude) > 1e-7


def describe(code):
    """A point off the centre of the system's area, in degrees and in the system, and the system in three dialects."""
    crs = system(code)
    area = crs.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    longitude = (area.west_lon_degree + 0.6 * width + 180) % 360 - 180
    latitude = 0.35 * area.south_lat_degree + 0.65 * area.north_lat_degree
    texts = [crs.ExportToWkt(["FORMAT=" + dialect]) for dialect in ("WKT1_ESRI", "WKT2_2019")]
    position = move(WGS84, crs, longitude, latitude)
    return [longitude, latitude, *position, *texts, crs.ExportToWkt(), is_shifted(crs, position, latitude)]


def locate(text, x, y):
    return move(system(text), WGS84, float(x), float(y))


with open(sys.argv[2], encoding="utf-8") as questions:
    for line in questions:
        try:
            answer = {"describe": describe, "locate": locate}[sys.argv[1]](*line.rstrip("\n").split("\t"))
        except (RuntimeError, TypeError, AttributeError):
            answer = []
        print(*answer, sep="\t")
