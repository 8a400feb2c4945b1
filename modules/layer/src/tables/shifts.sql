-- Datum, area of use (west, south, east, north) and the position-vector shift to WGS 84, the most accurate first.
-- A shift to ETRS89 or NAD83, which lie within 2 m of WGS 84, serves where there is no other. So does, reversed,
-- one from Israel's satellite datums, which is how its grids are defined. ESRI's shifts serve for its own datums.
CREATE TEMP VIEW factor AS SELECT code, conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG';
CREATE TEMP VIEW shift AS
  SELECT h.auth_name, h.code, c.datum_code, accuracy, (target_crs_code <> 4326) + (way < 0) AS indirect,
    way * tx * t.conv_factor AS x, way * ty * t.conv_factor AS y, way * tz * t.conv_factor AS z,
    coalesce(rx * r.conv_factor * sign, 0) AS a, coalesce(ry * r.conv_factor * sign, 0) AS b,
    coalesce(rz * r.conv_factor * sign, 0) AS c, coalesce(way * scale_difference * s.conv_factor, 0) AS s,
    coalesce(px, 0) AS px, coalesce(py, 0) AS py, coalesce(pz, 0) AS pz
  FROM (SELECT *, way * iif(method_code IN (9607, 9636), -1, 1) AS sign
      FROM helmert_transformation, (SELECT 1 AS way UNION SELECT -1)) h
    JOIN geodetic_crs c ON c.auth_name = h.auth_name AND c.code = iif(way > 0, source_crs_code, target_crs_code)
      AND (h.auth_name = 'EPSG' OR (h.auth_name = 'ESRI' AND c.datum_code > 100000 AND NOT c.deprecated))
    JOIN factor t ON t.code = translation_uom_code
    LEFT JOIN factor r ON r.code = rotation_uom_code
    LEFT JOIN factor s ON s.code = scale_difference_uom_code
  WHERE NOT h.deprecated
    AND iif(way > 0, target_crs_code IN (4326, 4258, 4269),
      source_crs_code IN (6980, 6987, 7136, 7139) OR (h.auth_name = 'ESRI' AND source_crs_code = 4326))
    AND method_code IN (9603, 9606, 9607, 9636, 1063)
    AND h.code NOT IN (SELECT superseded_code FROM supersession
      WHERE superseded_table_name = 'helmert_transformation' AND replacement_table_name = 'helmert_transformation'
        AND same_source_target_crs);
-- A rotation about a pivot becomes one about the centre of the earth, with another translation.
SELECT datum_code, west_lon, south_lat, east_lon, north_lat,
  printf('%.1f,%.1f,%.1f,%.3f,%.3f,%.3f,%.3f',
    x - s * px + c * py - b * pz, y - s * py - c * px + a * pz, z - s * pz + b * px - a * py,
    a * 206264.806, b * 206264.806, c * 206264.806, s * 1e6)
FROM shift
  JOIN usage ON object_table_name = 'helmert_transformation' AND object_auth_name = shift.auth_name
    AND object_code = shift.code
  JOIN extent ON extent.auth_name = extent_auth_name AND extent.code = extent_code
ORDER BY datum_code, indirect, coalesce(accuracy, 999), (east_lon - west_lon) * (north_lat - south_lat) DESC, shift.code;
