CREATE TABLE bought AS SELECT DISTINCT * FROM read_csv('bought.csv', columns = {customer: 'INTEGER', item: 'INTEGER'});
CREATE TABLE rated AS SELECT DISTINCT * FROM read_csv('rated.csv', columns = {item: 'INTEGER', critic: 'INTEGER', score: 'INTEGER'});

SELECT count(*) FROM (SELECT sum(score) AS points FROM bought JOIN rated USING (item) GROUP BY customer) WHERE points % 3 = 0;
