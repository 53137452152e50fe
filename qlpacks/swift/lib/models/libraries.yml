# Vapor, SQLite, GRDB, CryptoKit and CryptoSwift.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - [",*", "", true, "sqlite3_exec,sqlite3_prepare,sqlite3_prepare_v2,sqlite3_prepare_v3,sqlite3_prepare16,sqlite3_prepare16_v2,sqlite3_prepare16_v3", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - [",*", "", true, "sqlite3_open,sqlite3_open16,sqlite3_open_v2", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["", "Connection", true, "execute,prepare,run,scalar,prepareRowIterator", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["", "Statement", true, "init", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - ["*", "", true, "execute,makeStatement,cachedStatement,allStatements,fetchAll,fetchOne,fetchCursor,fetchSet,filter,select,order,group,having", "", "", "Argument[sql:]", "sql-injection", "ai-manual"]
      - ["", "Database,Row,TableRecord,FetchableRecord,DatabaseValueConvertible,SQL,SQLRequest,TableDefinition,ColumnDefinition,CommonTableExpression,SQLStatementCursor", true, "", "", "", "Argument[sql:]", "sql-injection", "ai-manual"]
      - ["", "Connection,DatabaseQueue,DatabasePool,DatabaseSnapshotPool", true, "init", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["", "FileIO", true, "streamFile,collectFile,readFile,asyncStreamFile,writeFile", "", "", "Argument[at:]", "path-injection", "ai-manual"]
      - ["", "SQL,SQLRequest", true, "init", "", "", "Argument[stringLiteral:,unicodeScalarLiteral:,extendedGraphemeClusterLiteral:]", "sql-injection", "ai-manual"]
      - [",*", "", true, "dprintf", "", "", "Argument[1]", "format-string", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["", "SymmetricKey", true, "init", "", "", "Argument[data:]", "key-material", "ai-manual"]
      - ["", "AES,Blowfish,ChaCha20,Rabbit,HMAC,CMAC,CBCMAC,Poly1305", true, "init", "", "", "Argument[key:]", "key-material", "ai-manual"]
      - [",*", "", true, "CCCrypt", "", "", "Argument[3]", "key-material", "ai-manual"]
      - ["", "Configuration,Realm$Configuration", true, "init,encryptionKey", "", "", "Argument[encryptionKey:]", "key-material", "ai-manual"]
      - ["", "Insecure$MD5,Insecure$SHA1,MD5,SHA1", true, "hash,update,calculate,callAsFunction", "", "", "Argument[0]", "weak-hash-input", "ai-manual"]
      - ["", "Digest", true, "md5,sha1", "", "", "Argument[0]", "weak-hash-input", "ai-manual"]
      - ["*", "", true, "md5,sha1", "", "", "WithArity[0].Argument[this]", "weak-hash-input", "ai-manual"]
      - [",*", "", true, "CC_MD5,CC_SHA1", "", "", "Argument[0]", "weak-hash-input", "ai-manual"]
      - ["", "SHA256,SHA384,SHA512,SHA2,SHA3", true, "hash,update,calculate", "", "", "Argument[0]", "fast-hash-input", "ai-manual"]
      - ["", "Connection,Database", true, "key,rekey,keyAndMigrate,usePassphrase,changePassphrase", "", "", "Argument[0]", "key-material", "ai-manual"]
      - [",*", "", true, "sqlite3_key,sqlite3_rekey", "", "", "Argument[1]", "key-material", "ai-manual"]
      - [",*", "", true, "sqlite3_key_v2,sqlite3_rekey_v2", "", "", "Argument[2]", "key-material", "ai-manual"]
      - ["", "RNEncryptor,RNDecryptor,RNCryptor", true, "", "", "", "Argument[encryptionKey:,withEncryptionKey:,hmacKey:,HMACKey:]", "key-material", "ai-manual"]
      - ["", "Realm$Configuration", true, "encryptionKey", "", "", "Argument[0]", "key-material", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "Data", true, "copyBytes", "", "", "Argument[this]", "Argument[to:]", "taint", "ai-manual"]
