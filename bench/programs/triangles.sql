CREATE TABLE link AS SELECT DISTINCT * FROM read_csv('link.csv', columns = {a: 'INTEGER', b: 'INTEGER'});

SELECT count(*) FROM link x JOIN link y ON x.b = y.a JOIN link z ON y.b = z.a AND z.b = x.a;
