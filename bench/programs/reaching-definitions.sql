CREATE TABLE next AS SELECT * FROM read_csv('next.csv', columns = {node: 'INTEGER', after: 'INTEGER'});
CREATE TABLE defines AS SELECT * FROM read_csv('defines.csv', columns = {node: 'INTEGER', variable: 'INTEGER'});

WITH RECURSIVE reaches(definition, node) AS (
  SELECT DISTINCT node, after FROM defines JOIN next USING (node)
  UNION
  SELECT r.definition, n.after FROM reaches r JOIN defines d ON d.node = r.definition JOIN next n ON n.node = r.node
  WHERE NOT EXISTS (SELECT 1 FROM defines k WHERE k.node = r.node AND k.variable = d.variable)
)
SELECT count(*) FROM reaches;
