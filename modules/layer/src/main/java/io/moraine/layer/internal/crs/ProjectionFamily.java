package io.moraine.layer.internal.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The supported projections, whose results agree with GDAL's. Each has its PROJ name, its ESRI form, and its names in
 * all dialects.
 */
enum ProjectionFamily {
    GEOGRAPHIC("longlat", "", "", ""),
    TRANSVERSE_MERCATOR(
            "etmerc",
            "Transverse_Mercator",
            "Central_Meridian Scale_Factor Latitude_Of_Origin",
            "transversemercator(southorientated|complex)?|gausskruger"),
    LAMBERT_CONIC(
            "lcc",
            "Lambert_Conformal_Conic",
            "Central_Meridian Standard_Parallel_1 Standard_Parallel_2 Scale_Factor Latitude_Of_Origin",
            "lambert(conformalconic|conicconformal)([12]sp)?"),
    ALBERS(
            "aea",
            "Albers",
            "Central_Meridian Standard_Parallel_1 Standard_Parallel_2 Latitude_Of_Origin",
            "albers((conic)?equalarea)?"),
    MERCATOR("merc", "Mercator", "Central_Meridian Standard_Parallel_1", "mercator([12]sp|variant[ab])?"),
    WEB_MERCATOR(
            "merc",
            "Mercator_Auxiliary_Sphere",
            "Central_Meridian Standard_Parallel_1 Auxiliary_Sphere_Type",
            "mercatorauxiliarysphere|popularvisualisationpseudomercator"),
    LAMBERT_AZIMUTHAL(
            "laea",
            "Lambert_Azimuthal_Equal_Area",
            "Central_Meridian Latitude_Of_Origin",
            "lambertazimuthalequalarea(spherical)?"),
    STEREOGRAPHIC("stere", "Stereographic", "Central_Meridian Scale_Factor Latitude_Of_Origin", "stereographic"),
    POLAR(
            "stere",
            "Stereographic_North_Pole",
            "Central_Meridian Standard_Parallel_1",
            "polarstereographic(variant[ab])?|stereographic(north|south)pole"),
    DOUBLE_STEREOGRAPHIC(
            "sterea",
            "Double_Stereographic",
            "Central_Meridian Scale_Factor Latitude_Of_Origin",
            "(double|oblique)stereographic"),
    OBLIQUE_FROM_ORIGIN(
            "omerc",
            "Rectified_Skew_Orthomorphic_Natural_Origin",
            "Scale_Factor Azimuth Longitude_Of_Center Latitude_Of_Center XY_Plane_Rotation",
            "hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin"),
    OBLIQUE_FROM_CENTRE(
            "omerc",
            "Rectified_Skew_Orthomorphic_Center",
            "Scale_Factor Azimuth Longitude_Of_Center Latitude_Of_Center XY_Plane_Rotation",
            "hotineobliquemercator(variantb|azimuthcenter)|obliquemercator|rectifiedskeworthomorphiccenter"),
    KROVAK(
            "krovak",
            "Krovak",
            "Pseudo_Standard_Parallel_1 Scale_Factor Azimuth Longitude_Of_Center Latitude_Of_Center X_Scale Y_Scale XY_Plane_Rotation",
            "krovak(northorientated)?"),
    CASSINI("cass", "Cassini", "Central_Meridian Scale_Factor Latitude_Of_Origin", "cassini(soldner)?"),
    POLYCONIC("poly", "Polyconic", "Central_Meridian Latitude_Of_Origin", "(american)?polyconic"),
    NEW_ZEALAND("nzmg", "New_Zealand_Map_Grid", "Longitude_Of_Origin Latitude_Of_Origin", "newzealandmapgrid"),
    EQUIDISTANT_CONIC(
            "eqdc",
            "Equidistant_Conic",
            "Central_Meridian Standard_Parallel_1 Standard_Parallel_2 Latitude_Of_Origin",
            "equidistantconic"),
    EQUIDISTANT_AZIMUTHAL(
            "aeqd", "Azimuthal_Equidistant", "Central_Meridian Latitude_Of_Origin", "(modified)?azimuthalequidistant"),
    CYLINDRICAL_EQUAL_AREA(
            "cea",
            "Cylindrical_Equal_Area",
            "Central_Meridian Standard_Parallel_1",
            "(lambert)?cylindricalequalarea(spherical)?|behrmann"),
    PLATE_CARREE(
            "eqc",
            "Equidistant_Cylindrical",
            "Central_Meridian Standard_Parallel_1",
            "equidistantcylindrical(spherical)?|equirectangular|platecarree"),
    SINUSOIDAL("sinu", "Sinusoidal", "Central_Meridian", "sinusoidal"),
    MOLLWEIDE("moll", "Mollweide", "Central_Meridian", "mollweide"),
    ROBINSON("robin", "Robinson", "Central_Meridian", "robinson"),
    ECKERT_4("eck4", "Eckert_IV", "Central_Meridian", "eckertiv"),

    EQUAL_EARTH("eqearth", "Equal_Earth", "Central_Meridian", "equalearth");

    final String proj;
    final String esri;
    private final String esriParameters;
    private final String names;

    ProjectionFamily(String proj, String esri, String esriParameters, String names) {
        this.proj = proj;
        this.esri = esri;
        this.esriParameters = esriParameters;
        this.names = names;
    }

    static Optional<ProjectionFamily> named(String name) {
        String key = Wkt.key(name);
        return Arrays.stream(values())
                .filter(family -> key.matches(family.names))
                .findFirst();
    }

    List<String> esriParameters() {
        return List.of(("False_Easting False_Northing " + esriParameters).split(" "));
    }
}
