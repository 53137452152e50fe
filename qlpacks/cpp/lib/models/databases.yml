# SQLite, MySQL, libpq and ODBC.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["", "", true, "sqlite3_exec,sqlite3_prepare,sqlite3_prepare_v2,sqlite3_prepare_v3,sqlite3_prepare16,sqlite3_prepare16_v2,sqlite3_get_table", "", "", "Argument[*1]", "sql-injection", "ai-manual"]
      - ["", "", true, "mysql_query,mysql_real_query,mysql_stmt_prepare", "", "", "Argument[*1]", "sql-injection", "ai-manual"]
      - ["", "", true, "PQexec,PQexecParams,PQsendQuery,PQsendQueryParams", "", "", "Argument[*1]", "sql-injection", "ai-manual"]
      - ["", "", true, "PQprepare,PQsendPrepare", "", "", "Argument[*2]", "sql-injection", "ai-manual"]
      - ["", "", true, "SQLExecDirect,SQLExecDirectA,SQLExecDirectW,SQLPrepare,SQLPrepareA,SQLPrepareW", "", "", "Argument[*1]", "sql-injection", "ai-manual"]
      - ["", "", true, "sqlite3_open,sqlite3_open_v2", "", "", "Argument[*0]", "path-injection", "ai-manual"]
      - ["pqxx", "transaction_base,transaction,basic_transaction,work,nontransaction", true, "exec,exec0,exec1,exec_n,exec_params,exec_params0,exec_params1,query_value,query", "", "", "Argument[*0]", "sql-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["", "", true, "sqlite3_column_text,sqlite3_column_blob,mysql_fetch_row,PQgetvalue", "", "", "ReturnValue[*]", "database", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "", true, "mysql_real_escape_string,mysql_real_escape_string_quote,PQescapeStringConn", "", "", "Argument[*2]", "Argument[*1]", "taint", "ai-manual"]
      - ["", "", true, "PQescapeLiteral,PQescapeIdentifier", "", "", "Argument[*1]", "ReturnValue[*]", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["", "", true, "mysql_real_escape_string,mysql_real_escape_string_quote,PQescapeStringConn", "", "", "Argument[*2]", "sql-injection", "ai-manual"]
      - ["", "", true, "PQescapeLiteral,PQescapeIdentifier", "", "", "ReturnValue[*]", "sql-injection", "ai-manual"]
      - ["pqxx", "transaction_base,transaction,basic_transaction,work,connection", true, "esc,quote,quote_name", "", "", "ReturnValue", "sql-injection", "ai-manual"]
