-- DuckDB 1.5 wrote the files beside this one from it.
CREATE TABLE sites AS FROM (VALUES
  (617700169958293503, 'Töölö', 1.5::DOUBLE, 2.25::DOUBLE, 10), (2, 'none', NULL, NULL, 0), (617700169958293505, 'b', -3.5, 40.5, 20)
) AS rows(id, name, lon, lat, people);
CREATE VIEW shapes AS SELECT id, people, ('POINT (' || lon || ' ' || lat || ')')::GEOMETRY AS geometry FROM sites;
COPY sites TO 'columns.parquet' (COMPRESSION snappy);
COPY shapes TO 'geo.parquet' (COMPRESSION zstd);
COPY (SELECT id, people, ST_AsWKB(geometry) AS shape FROM shapes) TO 'wkb.parquet' (COMPRESSION gzip);
COPY (SELECT id, people, CASE WHEN lon IS NOT NULL THEN {x: lon, y: lat} END AS geometry FROM sites) TO 'native.parquet' (KV_METADATA {
  geo: '{"version": "1.1.0", "primary_column": "geometry", "columns": {"geometry": {"encoding": "point", "geometry_types": ["Point"], "crs": {"id": {"authority": "EPSG", "code": 3067}}}}}'
});
