# The DB-API drivers, SQLAlchemy, MongoDB and LDAP.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["dbapi.Connection", "sqlite3", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "psycopg2", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "psycopg", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "pymysql", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "MySQLdb", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "pyodbc", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "pymssql", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "cx_Oracle", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "oracledb", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "aiosqlite", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "aiomysql", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "aiopg", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "asyncpg", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "duckdb", "Member[connect,Connection].Instance"]
      - ["dbapi.Connection", "mysql", "Member[connector].Member[connect].ReturnValue"]
      - ["dbapi.Connection", "asyncpg", "Member[create_pool].ReturnValue"]
      - ["dbapi.Connection", "dbapi.Connection", "Member[acquire].ReturnValue"]
      - ["dbapi.Cursor", "dbapi.Connection", ""]
      - ["dbapi.Cursor", "dbapi.Connection", "Member[cursor,execute].ReturnValue"]
      # Connections are often handed around in ways that cannot be followed.
      - ["dbapi.Cursor", "*", "Member[cursor].ReturnValue"]
      - ["sqlalchemy.Connection", "sqlalchemy", "Member[create_engine].ReturnValue"]
      - ["sqlalchemy.Connection", "sqlalchemy", "Member[orm].Member[Session].Instance"]
      - ["sqlalchemy.Connection", "sqlalchemy", "Member[orm].Member[sessionmaker,scoped_session].ReturnValue.ReturnValue"]
      - ["sqlalchemy.Connection", "flask_sqlalchemy", "Member[SQLAlchemy].Instance.Member[session,engine]"]
      - ["sqlalchemy.Connection", "sqlalchemy.Connection", "Member[connect,begin,connection].ReturnValue"]
      - ["mongo.Database", "pymongo", "Member[MongoClient].Instance.AnyMember"]
      - ["mongo.Database", "pymongo", "Member[MongoClient].Instance.Member[get_database,get_default_database].ReturnValue"]
      - ["mongo.Database", "motor", "Member[motor_asyncio].Member[AsyncIOMotorClient].Instance.AnyMember"]
      - ["mongo.Database", "flask_pymongo", "Member[PyMongo].Instance.Member[db]"]
      - ["mongo.Database", "mongoengine", "Member[connect].ReturnValue.AnyMember"]
      - ["mongo.Database", "mongoengine", "Member[get_db].ReturnValue"]
      - ["mongo.Database", "mongoengine", "Member[connection].Member[get_db].ReturnValue"]
      - ["mongo.Collection", "mongo.Database", "AnyMember"]
      - ["mongo.Collection", "mongo.Database", "Member[get_collection,create_collection].ReturnValue"]
      - ["mongo.Query", "mongo.Collection", "Member[find,find_one,find_one_and_delete,find_one_and_replace,find_one_and_update,count_documents,delete_one,delete_many,update_one,update_many,replace_one,aggregate].Argument[0,filter:]"]
      - ["mongo.Query", "mongoengine", "Member[Document].Member[objects].Argument[any]"]
      - ["mongo.Query", "flask_mongoengine", "Member[MongoEngine].Instance.Member[Document].Member[objects].Argument[any]"]
      - ["ldap.Connection", "ldap", "Member[initialize].ReturnValue"]
      - ["mongo.Database", "flask_mongoengine", "Member[MongoEngine].Instance.Member[get_db].ReturnValue"]
      - ["mongo.Database", "mongoengine", "Member[connect].ReturnValue"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["dbapi.Cursor", "Member[fetchone,fetchmany,fetchall].ReturnValue", "database"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["dbapi.Cursor", "Member[execute,executemany,executescript,fetch,fetchrow,fetchval].Argument[0,sql:,query:,operation:]", "sql-injection"]
      - ["sqlalchemy.Connection", "Member[execute,exec_driver_sql,scalar].Argument[0,statement:]", "sql-injection"]
      - ["sqlalchemy", "Member[text].Argument[0,text:]", "sql-injection"]
      - ["sqlalchemy", "Member[sql].Member[text].Argument[0,text:]", "sql-injection"]
      - ["sqlalchemy", "Member[sql].Member[expression].Member[text,TextClause].Argument[0,text:]", "sql-injection"]
      - ["flask_sqlalchemy", "Member[SQLAlchemy].Instance.Member[text].Argument[0,text:]", "sql-injection"]
      - ["pandas", "Member[read_sql,read_sql_query].Argument[0,sql:]", "sql-injection"]
      - ["mongo.Query", "", "nosql-injection"]
      - ["mongo.Query", "Member[$where]", "nosql-script"]
      - ["mongo.Query", "Member[$expr].Member[$function].Member[body]", "nosql-script"]
      - ["mongo.Collection", "Member[map_reduce].Argument[0,1]", "nosql-script"]
      - ["ldap.Connection", "Member[search,search_s,search_st,search_ext,search_ext_s].Argument[0,2,base:,filterstr:]", "ldap-injection"]
      - ["ldap3", "Member[Connection].Instance.Member[search].Argument[0,1,search_base:,search_filter:]", "ldap-injection"]
