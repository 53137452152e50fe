CREATE TABLE parent AS SELECT * FROM read_csv('parent.csv', columns = {child: 'INTEGER', above: 'INTEGER'});

WITH RECURSIVE same(x, y) AS (
  SELECT DISTINCT p.child, q.child FROM parent p JOIN parent q USING (above) WHERE p.child != q.child
  UNION
  SELECT p.child, q.child FROM same JOIN parent p ON p.above = x JOIN parent q ON q.above = y
)
SELECT count(*) FROM same;
