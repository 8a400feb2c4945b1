package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.layer.internal.crs.CrsDefinition;
import io.moraine.layer.internal.crs.CrsRegistry;
import io.moraine.layer.internal.crs.EsriText;
import io.moraine.layer.internal.crs.Wkt;
import io.moraine.support.Lazy;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.Proj4jException;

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
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*\\D)?(\\d{4,6})");

    private static final Pattern COMPOUND =
            Pattern.compile("(?i)(.*?(?:\\d{4,6}|CRS84))(?:\\+|,crs:|&2=)(\\S*\\d{4,6})");

    private final @Nullable String wkt;
    private final Wkt tree;
    private final Wkt system;
    private final Lazy<Optional<CrsDefinition>> definition;
    private final Lazy<Optional<String>> identified = new Lazy<>(this::identify);
    private final @Nullable String code;
    private volatile @Nullable CoordinateReferenceSystem decoded;
    private final boolean latitudeFirst;
    private final boolean fromPrj;

    private Crs(@Nullable String wkt, @Nullable String code, @Nullable CoordinateReferenceSystem decoded) {
        this(wkt, code, decoded, false);
    }

    private Crs(
            @Nullable String wkt, @Nullable String code, @Nullable CoordinateReferenceSystem decoded, boolean fromPrj) {
        this.fromPrj = fromPrj;
        this.wkt = wkt;
        tree = wkt == null ? Wkt.NONE : Wkt.parse(wkt);
        system = tree.horizontal();
        definition = new Lazy<>(() -> CrsDefinition.of(tree));
        this.code = code == null ? tree.epsg() : code;
        this.decoded = decoded;
        latitudeFirst = decoded != null && CRS.getAxisOrder(decoded) == CRS.AxisOrder.NORTH_EAST;
    }

    /**
     * Makes a system from a file's well-known text. Coordinates in files have easting first, whatever axis order the
     * text states.
     */
    public static Crs ofWkt(String wkt, @Nullable String code) {
        return new Crs(wkt, code, null);
    }

    /** Makes a system from a .prj file, whose text is kept so that it can be written back unchanged. */
    public static Crs ofPrj(String text) {
        return new Crs(text, null, null, true);
    }

    public boolean isFromPrj() {
        return fromPrj;
    }

    /** Wraps the system of a GeoTools collection, whose coordinates follow the system's axis order. */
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

    /** Parses a code such as EPSG:4326, a URN, a compound code such as EPSG:27700+5701, or well-known text. */
    public static Crs parse(String text) {
        if (Wkt.parse(text).horizontal().exists()) {
            return ofWkt(text, null);
        }
        Matcher parts = COMPOUND.matcher(text.strip());
        if (parts.matches()) {
            Crs plane = parse(parts.group(1).replaceFirst(".*(?i:crs:|/crs/)", ""));
            Crs heights = parse(parts.group(2));
            return ofWkt(
                    "COMPD_CS[\"" + plane.name() + " + " + heights.tree.name() + "\"," + plane.wkt + "," + heights.wkt
                            + "]",
                    null);
        }
        Matcher number = CODE.matcher(text.strip());
        String code = number.matches()
                ? "EPSG:" + number.group(1)
                : text.strip().replaceFirst("(?i).*ESRI.*\\D(\\d{5,6})$", "ESRI:$1");
        if (code.equals("EPSG:4326") || code.toUpperCase(Locale.ROOT).endsWith("CRS84")) {
            return WGS84;
        }
        Optional<String> listed = CrsRegistry.textOf(code);
        try {
            return listed.isPresent() ? ofWkt(listed.get(), null) : of(CRS.decode(code, true));
        } catch (FactoryException e) {
            throw new InputException(
                    "Unknown coordinate reference system '" + text
                            + "'. Give {--crs} a code such as EPSG:4326, or its well-known text.",
                    e);
        }
    }

    /**
     * Whether this is a real system. GDAL, sf and GeoPackages write placeholders for "no CRS": systems called
     * undefined, or with a unit of length 0.
     */
    public boolean isKnown() {
        boolean local = system.keyword().matches("LOCAL_CS|ENG.*");
        return system.exists()
                && !system.name().regionMatches(true, 0, "undefined", 0, 9)
                && (!local || system.unit() > 0);
    }

    /** Whether the text parses as a system, even a placeholder. */
    public boolean isWellFormed() {
        return system.exists();
    }

    /** Whether the text is in version 2 of well-known text, whose keywords for systems end in CRS. */
    public boolean isWkt2() {
        return tree.keyword().endsWith("CRS");
    }

    public boolean isGeographic() {
        return isKnown() && system.keyword().startsWith("GEO");
    }

    public boolean isLatitudeFirst() {
        return latitudeFirst;
    }

    public String name() {
        return isKnown() ? system.name() : "unknown";
    }

    public @Nullable String wkt() {
        return wkt;
    }

    /**
     * Returns the code, such as "EPSG:4326", that the source gave. Failing that, the ESRI name is looked up, which
     * opens the EPSG database.
     */
    public @Nullable String code() {
        return code != null ? code : identified.get().orElse(null);
    }

    /**
     * Finds the code of the system's ESRI name. The definitions must agree too, since people edit a .prj and keep its
     * name.
     */
    private Optional<String> identify() {
        if (isWgs84()) {
            return Optional.of("EPSG:4326");
        }
        return definition.get().flatMap(own -> CrsRegistry.codeOf(own.name()).filter(candidate -> {
            try {
                return parse(candidate).definition.get().filter(own::agreesWith).isPresent();
            } catch (InputException notInTheDatabase) {
                return false;
            }
        }));
    }

    public boolean isMercator() {
        return definition.get().filter(CrsDefinition::isMercator).isPresent();
    }

    public boolean hasHeights() {
        return tree.find("VERT.*").exists();
    }

    /**
     * Returns the conversion to longitude and latitude; empty if the system is unknown, local, or in an unsupported
     * projection.
     */
    public Optional<LonLatConverter> lonLatConverter() {
        try {
            return definition.get().filter(own -> isKnown()).map(LonLatConverter::new);
        } catch (Proj4jException impossibleParameters) {
            return Optional.empty();
        }
    }

    /** The text for a .prj file, if the system is understood. */
    public Optional<String> esriText() {
        return definition.get().filter(CrsDefinition::fitsEsri).map(own -> EsriText.of(own, code));
    }

    /** Whether these are longitudes and latitudes on the datum that GeoJSON asks for. */
    public boolean isWgs84() {
        return isGeographic() && name().replaceAll("[^A-Za-z0-9]", "").matches("(?i)(GCS)?WGS(19)?84(DD|CRS84)?");
    }

    /** The length of a planar unit in metres, or NaN. */
    public double metresPerUnit() {
        return isKnown() && !isGeographic() && system.unit() > 0 ? system.unit() : Double.NaN;
    }

    /** Returns the same system with easting or longitude as its first axis. */
    public Crs eastFirst() {
        return latitudeFirst && wkt != null ? ofWkt(withoutAxes(wkt), code) : this;
    }

    private static String withoutAxes(String wkt) {
        return wkt.replaceAll(",\\s*AXIS\\s*\\[[^\\]]*\\]", "");
    }

    /** The GeoTools object, or null if there is none or GeoTools cannot read the text. */
    public @Nullable CoordinateReferenceSystem decode() {
        if (decoded == null && wkt != null && isKnown()) {
            try {
                // GeoTools reads only WKT 1.
                decoded = code() != null
                        ? CRS.decode(code(), true)
                        : CRS.parseWKT(isWkt2() ? esriText().orElse(wkt) : withoutAxes(wkt));
            } catch (FactoryException e) {
                return null;
            }
        }
        return decoded;
    }
}
