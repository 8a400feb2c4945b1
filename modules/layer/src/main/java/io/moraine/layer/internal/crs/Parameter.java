package io.moraine.layer.internal.crs;

import java.util.Arrays;
import java.util.Optional;

/** A parameter of a projection, with PROJ's name and those that ESRI, OGC and EPSG give it. */
enum Parameter {
    LONGITUDE("lon_0", "centralmeridian|longitudeof(center|origin|naturalorigin|falseorigin|projectioncentre)"),
    LATITUDE("lat_0", "latitudeof(center|origin|naturalorigin|falseorigin|projectioncentre)"),
    PARALLEL("lat_1", "(pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel"),
    SECOND_PARALLEL("lat_2", "standardparallel2|latitudeof2ndstandardparallel"),
    AZIMUTH("alpha", "azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis"),
    ROTATION("gamma", "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation"),
    SCALE("k_0", "scalefactor(atnaturalorigin|oninitialline|atprojectioncentre|onpseudostandardparallel)?"),
    EASTING("x_0", "falseeasting|eastingat(falseorigin|projectioncentre)"),
    NORTHING("y_0", "falsenorthing|northingat(falseorigin|projectioncentre)"),
    X_SCALE("", "xscale"),
    Y_SCALE("", "yscale"),
    SPHERE_TYPE("", "auxiliaryspheretype"),
    /** GeoTools repeats the ellipsoid among the parameters. */
    SEMI_AXIS("", "semi(major|minor)");

    final String proj;
    private final String names;

    Parameter(String proj, String names) {
        this.proj = proj;
        this.names = names;
    }

    static Optional<Parameter> named(String name) {
        String key = Wkt.key(name);
        return Arrays.stream(values())
                .filter(parameter -> key.matches(parameter.names))
                .findFirst();
    }

    boolean isAngle() {
        return compareTo(ROTATION) <= 0;
    }

    boolean isLength() {
        return this == EASTING || this == NORTHING;
    }

    double fallback() {
        return this == SCALE || this == X_SCALE || this == Y_SCALE ? 1 : 0;
    }
}
