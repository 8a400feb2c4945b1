-- The EPSG code and the ESRI name of each geographic and projected system.
SELECT a.code, alt_name FROM alias_name a JOIN crs_view c USING (table_name, auth_name, code)
WHERE source = 'ESRI' AND auth_name = 'EPSG' AND NOT deprecated AND type IN ('projected', 'geographic 2D')
ORDER BY a.code;
