CREATE TABLE edge AS SELECT * FROM read_csv('edge.csv', columns = {a: 'INTEGER', b: 'INTEGER'});

WITH RECURSIVE path(a, b) AS (
  SELECT a, b FROM edge
  UNION
  SELECT path.a, edge.b FROM path JOIN edge ON path.b = edge.a
)
SELECT count(*) FROM path;
