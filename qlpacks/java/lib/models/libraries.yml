# Databases, directories, logging, clients, parsers and encoders.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["javax.persistence,jakarta.persistence", "EntityManager", true, "createQuery,createNativeQuery", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["org.hibernate", "SharedSessionContract", true, "createQuery,createSQLQuery,createNativeQuery,createSelectionQuery,createMutationQuery", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["org.springframework.jdbc.core", "JdbcOperations", true, "execute,query,queryForObject,queryForList,queryForMap,queryForRowSet,queryForStream,queryForInt,queryForLong,update,batchUpdate", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["org.springframework.jdbc.core.namedparam", "NamedParameterJdbcOperations", true, "execute,query,queryForObject,queryForList,queryForMap,queryForRowSet,queryForStream,update,batchUpdate", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["org.springframework.jdbc.object", "MappingSqlQuery,SqlUpdate,BatchSqlUpdate,SqlCall,SqlFunction,UpdatableSqlQuery,MappingSqlQueryWithParameters", true, "MappingSqlQuery,SqlUpdate,BatchSqlUpdate,SqlCall,SqlFunction,UpdatableSqlQuery,MappingSqlQueryWithParameters", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - ["org.springframework.jdbc.object", "RdbmsOperation,SqlUpdate", true, "setSql", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["android.database.sqlite", "SQLiteDatabase", true, "rawQuery,execSQL", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["com.mongodb,org.bson", "BasicDBObject,Document", true, "parse", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["org.springframework.ldap.core", "LdapOperations", true, "search,searchForObject,searchForContext,find,findOne,findByDn,authenticate,lookup,list,listBindings", "", "", "Argument[0..1]", "ldap-injection", "ai-manual"]
      - ["com.unboundid.ldap.sdk", "LDAPInterface", true, "search,searchForEntry,asyncSearch", "", "", "Argument[0..]", "ldap-injection", "ai-manual"]
      - ["org.apache.directory.ldap.client.api", "LdapConnection", true, "search", "", "", "Argument[0..1]", "ldap-injection", "ai-manual"]
      - ["org.slf4j,org.apache.logging.log4j,org.apache.log4j,org.apache.commons.logging,io.github.oshai.kotlinlogging", "Logger,Log,KLogger", true, "trace,debug,info,warn,error,fatal,log", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["org.apache.http.client.methods,org.apache.hc.client5.http.classic.methods", "HttpGet,HttpPost,HttpPut,HttpDelete,HttpHead,HttpPatch", true, "HttpGet,HttpPost,HttpPut,HttpDelete,HttpHead,HttpPatch,setURI", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["okhttp3", "Request$Builder", true, "url", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["org.apache.commons.io", "FileUtils", true, "readFileToString,readFileToByteArray,readLines,writeStringToFile,writeByteArrayToFile,openInputStream,openOutputStream,forceDelete,deleteDirectory,deleteQuietly", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["org.apache.commons.io", "FileUtils", true, "copyFile,copyInputStreamToFile,moveFile", "", "", "Argument[1]", "path-injection", "ai-manual"]
      - ["org.apache.commons.exec", "CommandLine", true, "parse,CommandLine", "", "", "Argument[0]", "command-injection", "ai-manual"]
      - ["org.apache.commons.lang3,org.apache.commons.lang", "SerializationUtils", true, "deserialize", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
      - ["com.thoughtworks.xstream", "XStream", true, "fromXML", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
      - ["com.esotericsoftware.kryo", "Kryo", true, "readClassAndObject", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
      - ["groovy.lang,groovy.util", "GroovyShell,GroovyClassLoader,Eval", true, "evaluate,parse,parseClass,run,me", "", "", "Argument[0]", "groovy-injection", "ai-manual"]
      - ["freemarker.template", "Template", true, "Template", "", "", "Argument[1]", "template-injection", "ai-manual"]
      - ["org.apache.velocity.app", "Velocity,VelocityEngine", true, "evaluate", "", "", "Argument[3]", "template-injection", "ai-manual"]
      - ["org.thymeleaf", "TemplateEngine,ITemplateEngine", true, "process", "", "", "Argument[0]", "template-injection", "ai-manual"]
      - ["org.dom4j", "Node,Document,Element", true, "selectNodes,selectSingleNode,valueOf", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["com.fasterxml.jackson.databind", "ObjectMapper,ObjectReader,ObjectWriter", true, "readValue,readTree,convertValue,writeValueAsString", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["com.google.gson", "Gson,JsonParser", true, "fromJson,toJson,parseString", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["org.apache.commons.lang3,org.apache.commons.lang,org.apache.commons.text", "StringUtils,StringEscapeUtils", true, "", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["org.apache.commons.io", "IOUtils,FilenameUtils", true, "toString,toByteArray,readLines,normalize,concat,getName", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["org.apache.commons.codec.binary", "Base64,Hex", true, "", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["org.owasp.esapi,org.owasp.encoder", "Encoder,Encode", true, "", "", "", "Argument[N-1]", "ReturnValue", "taint", "ai-manual"]
      - ["org.springframework.ldap.query,org.springframework.ldap.support", "LdapQueryBuilder,LdapNameBuilder,LdapUtils", true, "base,filter,newInstance,add,newLdapName", "", "", "Argument[this,0]", "ReturnValue", "taint", "ai-manual"]
      - ["org.springframework.ldap.filter", "Filter,HardcodedFilter", true, "encode", "", "", "Argument[this]", "Argument[0]", "taint", "ai-manual"]
      - ["com.unboundid.ldap.sdk", "Filter", true, "create,createANDFilter,createORFilter,createNOTFilter", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["com.unboundid.ldap.sdk", "Filter", true, "toString,toNormalizedString", "", "", "Argument[this]", "Argument[0]", "taint", "ai-manual"]
      - ["com.unboundid.ldap.sdk", "Filter", true, "toString,toNormalizedString", "", "", "Argument[this]", "ReturnValue", "taint", "ai-manual"]
      - ["com.unboundid.ldap.sdk,org.apache.directory.api.ldap.model.message", "SearchRequest", true, "setBase,setBaseDN,setFilter", "", "", "Argument[0]", "Argument[this]", "taint", "ai-manual"]
      - ["javax.naming", "Name", true, "add,addAll", "", "", "Argument[this,N-1]", "ReturnValue", "taint", "ai-manual"]
      - ["javax.naming", "Name", true, "add,addAll", "", "", "Argument[N-1]", "Argument[this]", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["org.apache.commons.lang3,org.apache.commons.lang,org.apache.commons.text", "StringEscapeUtils", true, "escapeHtml,escapeHtml4,escapeXml,escapeXml11", "", "", "ReturnValue", "html-injection", "ai-manual"]
      - ["org.owasp.esapi,org.owasp.encoder", "Encoder,Encode", true, "encodeForHTML,encodeForHTMLAttribute,encodeForJavaScript,encodeForURL,forHtml,forHtmlContent,forHtmlAttribute,forJavaScript,forUriComponent", "", "", "ReturnValue", "html-injection", "ai-manual"]
      - ["org.owasp.esapi", "Encoder", true, "encodeForSQL", "", "", "ReturnValue", "sql-injection", "ai-manual"]
      - ["org.owasp.esapi", "Encoder", true, "encodeForLDAP,encodeForDN", "", "", "ReturnValue", "ldap-injection", "ai-manual"]
      - ["org.owasp.esapi", "Encoder", true, "encodeForXPath", "", "", "ReturnValue", "xpath-injection", "ai-manual"]
      - ["org.owasp.esapi", "Encoder", true, "encodeForOS", "", "", "ReturnValue", "command-injection", "ai-manual"]
      - ["org.apache.commons.io", "FilenameUtils", true, "getName", "", "", "ReturnValue", "path-injection", "ai-manual"]
      - ["org.springframework.ldap.filter", "EqualsFilter,LikeFilter,WhitespaceWildcardsFilter", true, "EqualsFilter,LikeFilter,WhitespaceWildcardsFilter", "", "", "ReturnValue", "ldap-injection", "ai-manual"]
      - ["org.apache.directory.api.ldap.model.filter", "EqualityNode,SubstringNode", true, "EqualityNode,SubstringNode", "", "", "ReturnValue", "ldap-injection", "ai-manual"]
      - ["com.unboundid.ldap.sdk", "Filter", true, "createEqualityFilter,encodeValue", "", "", "ReturnValue", "ldap-injection", "ai-manual"]
      - ["org.springframework.ldap.support", "LdapEncoder", true, "filterEncode,nameEncode", "", "", "ReturnValue", "ldap-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["org.apache.commons.compress.archives,org.apache.commons.compress.archives.zip,org.apache.commons.compress.archives.tar", "ArchiveEntry,ZipArchiveEntry,TarArchiveEntry", true, "getName", "", "", "ReturnValue", "archive-entry-name", "ai-manual"]
      - ["org.apache.commons.lang3", "RandomStringUtils", true, "random,randomAlphabetic,randomAlphanumeric,randomNumeric", "", "", "ReturnValue", "predictable", "ai-manual"]
      - ["org.dom4j.io,org.jdom2.input", "SAXReader,SAXBuilder", true, "read,build", "", "", "Argument[0]", "parsed-as-xml", "ai-manual"]
