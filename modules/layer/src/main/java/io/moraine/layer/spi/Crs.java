package io.moraine.layer.spi;

import io.moraine.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system, decoded only when it must be. GeoTools needs a second to load its parser and database,
 * while distances need only the kind and the unit, which the text shows.
 */
public final class Crs {
    public static final Crs UNKNOWN = new Crs(null, null, null);
    public static final Crs WGS84 = new Crs(
            "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]",
            "EPSG:4326",
            null);
    private static final Pattern UNIT =
            Pattern.compile("UNIT\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*([0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]+)?)");
    private static final Pattern HEAD = Pattern.compile("(PROJC|GEOGC|GEODC|LOCAL_C|ENGC)R?S\\s*\\[\\s*\"([^\"]*)\"");
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*\\D)?(\\d{4,6})");

    private final @Nullable String wkt;
    private final @Nullable String code;
    private volatile @Nullable CoordinateReferenceSystem decoded;
    private final boolean latitudeFirst;

    private Crs(@Nullable String wkt, @Nullable String code, @Nullable CoordinateReferenceSystem decoded) {
        this.wkt = wkt;
        this.code = code;
        this.decoded = decoded;
        latitudeFirst = decoded != null && CRS.getAxisOrder(decoded) == CRS.AxisOrder.NORTH_EAST;
    }

    /** From a file, whose coordinates have east first whatever the text says. */
    public static Crs ofWkt(String wkt, @Nullable String code) {
        return new Crs(wkt, code, null);
    }

    /** From a host, whose coordinates follow the axis order of the system. */
    public static Crs of(@Nullable CoordinateReferenceSystem crs) {
        if (crs == null) {
            return UNKNOWN;
        }
        String text = crs instanceof Formattable formattable ? formattable.toWKT(0, false) : crs.toWKT();
        return new Crs(
                text,
                crs.getIdentifiers().stream()
                        .map(Object::toString)
                        .filter(id -> id.startsWith("EPSG:"))
                        .findFirst()
                        .orElse(null),
                crs);
    }

    /** From a code such as EPSG:4326, a URN, or well-known text. */
    public static Crs parse(String text) {
        if (HEAD.matcher(text).find()) {
            return ofWkt(text, null);
        }
        Matcher number = CODE.matcher(text.strip());
        String code = number.matches() ? "EPSG:" + number.group(1) : text.strip();
        if (code.equals("EPSG:4326") || code.toUpperCase(Locale.ROOT).endsWith("CRS84")) {
            return WGS84;
        }
        try {
            return of(CRS.decode(code, true));
        } catch (FactoryException e) {
            throw new InputException(
                    "Unknown coordinate reference system '" + text + "'. Give {--crs} a code such as EPSG:4326.", e);
        }
    }

    private String head(int group) {
        Matcher head = HEAD.matcher(wkt == null ? "" : wkt);
        return head.find() ? head.group(group) : "";
    }

    public boolean isKnown() {
        return !head(1).isEmpty();
    }

    public boolean isGeographic() {
        return head(1).startsWith("GEO");
    }

    public boolean isLatitudeFirst() {
        return latitudeFirst;
    }

    public String name() {
        return isKnown() ? head(2) : "unknown";
    }

    public @Nullable String wkt() {
        return wkt;
    }

    /** Such as "EPSG:4326", if the source named one. */
    public @Nullable String code() {
        return code;
    }

    /** Whether these are longitudes and latitudes on the datum that GeoJSON asks for. */
    public boolean isWgs84() {
        return isGeographic() && name().replaceAll("[^A-Za-z0-9]", "").matches("(?i)(GCS)?WGS(19)?84(DD|CRS84)?");
    }

    /** The length of a planar unit in metres, or NaN. */
    public double metresPerUnit() {
        if (wkt == null || !isKnown() || isGeographic()) {
            return Double.NaN;
        }
        int vertical = wkt.indexOf("VERT");
        Matcher unit = UNIT.matcher(vertical > 0 ? wkt.substring(0, vertical) : wkt);
        double metres = Double.NaN;
        while (unit.find()) {
            metres = Double.parseDouble(unit.group(1));
        }
        return metres;
    }

    /** The same system with east first. */
    public Crs eastFirst() {
        return latitudeFirst && wkt != null ? ofWkt(withoutAxes(wkt), code) : this;
    }

    private static String withoutAxes(String wkt) {
        return wkt.replaceAll(",\\s*AXIS\\s*\\[[^\\]]*\\]", "");
    }

    /** The GeoTools object, or null if there is none or GeoTools cannot read the text. */
    public @Nullable CoordinateReferenceSystem decode() {
        if (decoded == null && wkt != null) {
            try {
                decoded = code != null ? CRS.decode(code, true) : CRS.parseWKT(withoutAxes(wkt));
            } catch (FactoryException e) {
                return null;
            }
        }
        return decoded;
    }
}
