-- Code, semi-major axis, ESRI's names of the datum, its geographic system and its ellipsoid, and all names of the datum.
-- A datum on another meridian, such as "Lisbon 1937 (Lisbon)", counts as a name of its Greenwich sibling.
CREATE TEMP VIEW esri AS SELECT table_name, code, alt_name FROM alias_name WHERE source = 'ESRI' AND auth_name = 'EPSG';
CREATE TEMP VIEW datum AS SELECT * FROM geodetic_datum WHERE auth_name = 'EPSG' AND NOT deprecated;
CREATE TEMP TABLE family AS
  SELECT coalesce(head.code, member.code) AS head, member.code, member.name
  FROM datum member LEFT JOIN datum head
    ON member.prime_meridian_code <> 8901 AND head.prime_meridian_code = 8901
    AND member.name LIKE rtrim(replace(replace(head.name, '(Greenwich)', ''), '(', '%')) || ' (%';
SELECT d.code, round(e.semi_major_axis * u.conv_factor),
  (SELECT alt_name FROM esri WHERE table_name = 'geodetic_datum' AND code = d.code),
  (SELECT alt_name FROM esri JOIN geodetic_crs c ON c.auth_name = 'EPSG' AND c.code = esri.code
    WHERE table_name = 'geodetic_crs' AND c.datum_code = d.code AND c.type = 'geographic 2D' ORDER BY c.deprecated, c.code),
  (SELECT alt_name FROM esri WHERE table_name = 'ellipsoid' AND code = e.code),
  (SELECT group_concat(name, '|') FROM (
    SELECT name FROM family WHERE head = d.code
    UNION SELECT alt_name FROM alias_name JOIN family USING (code)
      WHERE head = d.code AND table_name = 'geodetic_datum' AND auth_name = 'EPSG'))
FROM datum d
  JOIN ellipsoid e ON e.auth_name = d.ellipsoid_auth_name AND e.code = d.ellipsoid_code
  JOIN unit_of_measure u ON u.auth_name = e.uom_auth_name AND u.code = e.uom_code
WHERE d.code IN (SELECT head FROM family) ORDER BY d.code;
-- ESRI's own datums, if it has a shift for them.
SELECT d.code, round(e.semi_major_axis * u.conv_factor), d.name, min(c.name),
  coalesce((SELECT alt_name FROM esri WHERE table_name = 'ellipsoid' AND code = e.code), e.name), d.name
FROM geodetic_datum d
  JOIN ellipsoid e ON e.auth_name = d.ellipsoid_auth_name AND e.code = d.ellipsoid_code
  JOIN unit_of_measure u ON u.auth_name = e.uom_auth_name AND u.code = e.uom_code
  JOIN geodetic_crs c ON c.datum_auth_name = 'ESRI' AND c.datum_code = d.code
  JOIN helmert_transformation h ON NOT h.deprecated AND c.code IN (source_crs_code, target_crs_code)
    AND (target_crs_code IN (4326, 4258, 4269) OR source_crs_code = 4326)
WHERE d.auth_name = 'ESRI' AND d.code > 100000 AND NOT d.deprecated AND NOT c.deprecated
GROUP BY d.code ORDER BY d.code;
