package io.moraine.formats.internal;

import io.moraine.InputException;
import io.moraine.formats.support.FileNames;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * Recognises common GIS formats that Moraine does not read, so that the error can give the GDAL command that converts
 * the file.
 */
public final class ForeignFormats {
    private static final Set<String> RASTERS =
            Set.of("tif", "tiff", "img", "asc", "grd", "jp2", "nc", "hdf", "bil", "adf", "dem", "hgt", "grib", "grb");

    private static final Map<String, String> VECTORS = Map.ofEntries(
            Map.entry("gdb", "an Esri File Geodatabase"),
            Map.entry("gdbtable", "part of an Esri File Geodatabase"),
            Map.entry("mdb", "an Esri Personal Geodatabase"),
            Map.entry("kml", "a KML file"),
            Map.entry("kmz", "a zipped KML file"),
            Map.entry("gml", "a GML file"),
            Map.entry("fgb", "a FlatGeobuf file"),
            Map.entry("parquet", "a Parquet file"),
            Map.entry("tab", "a MapInfo table"),
            Map.entry("mif", "a MapInfo interchange file"),
            Map.entry("sqlite", "a SpatiaLite database"),
            Map.entry("topojson", "a TopoJSON file"),
            Map.entry("ods", "an OpenDocument spreadsheet"));

    private ForeignFormats() {}

    /** Refuses a file, or a directory, whose extension is that of such a format. */
    public static void refuse(Path file) {
        refuse(file, FileNames.extension(file), file.toString());
    }

    /** Refuses a zip archive if it has a member in such a format. */
    static void refuseMember(Path archive, String member) {
        String name = member.replaceFirst("(?is)(\\.gdb)/.*", "$1");
        refuse(archive, FileNames.extension(name), "/vsizip/" + archive + "/" + name);
    }

    private static void refuse(Path file, String extension, String source) {
        if (RASTERS.contains(extension)) {
            throw raster(file, source);
        }
        if (VECTORS.containsKey(extension)) {
            throw new InputException(file + " is " + VECTORS.get(extension)
                    + ", which Moraine does not read. Convert it with GDAL: ogr2ogr "
                    + quoted(FileNames.stem(file) + ".gpkg") + " " + quoted(source));
        }
    }

    public static InputException raster(Path file) {
        return raster(file, file.toString());
    }

    private static InputException raster(Path file, String source) {
        return new InputException(file
                + " is a raster, which Moraine does not read. To analyse its cells as points with the field Z, and its code for no data as {--missing}, convert it with GDAL: gdal_translate -of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=, "
                + quoted(source) + " " + quoted(FileNames.stem(file) + ".csv"));
    }

    private static String quoted(String path) {
        return path.matches("[\\w./:\\\\-]+") ? path : "\"" + path + "\"";
    }
}
