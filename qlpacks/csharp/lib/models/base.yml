# The base library. A property is modelled by its accessors.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["System", "Console", true, "ReadLine", "", "", "ReturnValue", "stdin", "ai-manual"]
      - ["System", "Environment", true, "GetEnvironmentVariable,GetEnvironmentVariables", "", "", "ReturnValue", "environment", "ai-manual"]
      - ["System", "Environment", true, "GetCommandLineArgs,get_CommandLine", "", "", "ReturnValue", "commandargs", "ai-manual"]
      - ["System.IO", "File", true, "ReadAllText,ReadAllLines,ReadAllBytes,ReadLines,OpenRead", "", "", "ReturnValue", "file", "ai-manual"]
      - ["System.Net.Sockets", "TcpClient,UdpClient", true, "GetStream,Receive,ReceiveAsync", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["System.Windows.Forms,System.Windows.Controls", "TextBox,RichTextBox,MaskedTextBox", true, "get_Text", "", "", "ReturnValue", "stdin", "ai-manual"]
      - ["*", "", true, "ExecuteReader,ExecuteReaderAsync,ExecuteScalar", "", "", "WithArity[0].ReturnValue", "database", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["System.IO", "File", true, "Open,OpenRead,OpenText,OpenWrite,Create,CreateText,Delete,Exists,ReadAllText,ReadAllTextAsync,ReadAllBytes,ReadAllBytesAsync,ReadAllLines,ReadLines,WriteAllText,WriteAllTextAsync,WriteAllBytes,WriteAllBytesAsync,WriteAllLines,AppendAllText,AppendAllLines,AppendText", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["System.IO", "File,Directory", true, "Copy,Move,Replace", "", "", "Argument[0..1]", "path-injection", "ai-manual"]
      - ["System.IO", "Directory", true, "CreateDirectory,Delete,Exists,GetFiles,GetDirectories,EnumerateFiles,EnumerateDirectories", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["System.IO", "FileStream,FileInfo,DirectoryInfo", true, "FileStream,FileInfo,DirectoryInfo", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["*", "", true, "ExtractToFile", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["System.Diagnostics", "Process,ProcessStartInfo", true, "Start,ProcessStartInfo", "", "", "Argument[0..1]", "command-injection", "ai-manual"]
      - ["System.Diagnostics", "ProcessStartInfo", true, "set_FileName,set_Arguments,set_WorkingDirectory", "", "", "Argument[0]", "command-injection", "ai-manual"]
      - ["*", "", true, "CompileAssemblyFromSource", "", "", "Argument[1..]", "code-injection", "ai-manual"]
      - ["Microsoft.CodeAnalysis.CSharp.Scripting", "CSharpScript", true, "EvaluateAsync,RunAsync,Create", "", "", "Argument[0]", "code-injection", "ai-manual"]
      - ["System.DirectoryServices", "DirectorySearcher,DirectoryEntry", true, "DirectorySearcher,DirectoryEntry", "", "", "Argument[0..1]", "ldap-injection", "ai-manual"]
      - ["System.DirectoryServices,System.DirectoryServices.Protocols", "DirectorySearcher,DirectoryEntry,SearchRequest", true, "set_Filter,set_Path", "", "", "Argument[0]", "ldap-injection", "ai-manual"]
      - ["System.DirectoryServices.Protocols", "SearchRequest", true, "SearchRequest", "", "", "Argument[0..1]", "ldap-injection", "ai-manual"]
      - ["*", "", true, "SelectNodes,SelectSingleNode,XPathSelectElement,XPathSelectElements,XPathEvaluate", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
      - ["System.Xml.XPath", "XPathExpression,XPathNavigator", true, "Compile,Evaluate,Select,Matches", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "Regex", "", "", "Argument[0]", "regex-use", "ai-manual"]
      - ["System,System.IO", "Console,TextWriter,StreamWriter,StringWriter", true, "Write,WriteLine", "", "", "WithArity[2..].Argument[0]", "format-string", "ai-manual"]
      - ["System.Runtime.Serialization.Formatters.Binary,System.Runtime.Serialization.Formatters.Soap,System.Runtime.Serialization,System.Web.UI", "BinaryFormatter,SoapFormatter,NetDataContractSerializer,LosFormatter,ObjectStateFormatter", true, "Deserialize,UnsafeDeserialize,ReadObject", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
      - ["System.Xaml,System.Windows.Markup", "XamlServices,XamlReader", true, "Load,Parse", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
      - ["*", "", true, "Log,LogTrace,LogDebug,LogInformation,LogWarning,LogError,LogCritical", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["System.Diagnostics", "Trace,Debug,TraceSource", true, "Write,WriteLine,TraceInformation,TraceWarning,TraceError,TraceEvent", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["log4net,NLog,Serilog", "ILog,ILogger,Logger,Log", true, "Debug,Info,Information,Warn,Warning,Error,Fatal", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["System.Data.SqlClient,Microsoft.Data.SqlClient,System.Data.OleDb,System.Data.Odbc,System.Data.SQLite,Microsoft.Data.Sqlite,Npgsql,MySql.Data.MySqlClient,MySqlConnector,Oracle.ManagedDataAccess.Client", "SqlCommand,SqlDataAdapter,OleDbCommand,OleDbDataAdapter,OdbcCommand,OdbcDataAdapter,SQLiteCommand,SQLiteDataAdapter,SqliteCommand,NpgsqlCommand,NpgsqlDataAdapter,MySqlCommand,MySqlDataAdapter,OracleCommand", true, "SqlCommand,SqlDataAdapter,OleDbCommand,OleDbDataAdapter,OdbcCommand,OdbcDataAdapter,SQLiteCommand,SQLiteDataAdapter,SqliteCommand,NpgsqlCommand,NpgsqlDataAdapter,MySqlCommand,MySqlDataAdapter,OracleCommand", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["*", "", true, "set_CommandText", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["*", "", true, "FromSqlRaw,ExecuteSqlRaw,ExecuteSqlRawAsync,SqlQueryRaw,ExecuteSqlCommand,SqlQuery", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["System.Resources", "ResourceReader", true, "ResourceReader", "", "", "Argument[0]", "unsafe-deserialization", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["System", "String", true, "Format,Concat,Join,Copy", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["System", "String", true, "Replace,Insert", "", "", "Argument[this,1]", "ReturnValue", "taint", "ai-manual"]
      - ["System.Text", "StringBuilder", true, "Append,AppendLine,AppendFormat,AppendJoin,Insert", "", "", "Argument[0..]", "Argument[this]", "taint", "ai-manual"]
      - ["System.Text", "StringBuilder", true, "Append,AppendLine,AppendFormat,AppendJoin,Insert", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["System.IO", "Path", true, "Combine,Join,GetFullPath,GetFileName,GetFileNameWithoutExtension,GetDirectoryName,GetExtension,ChangeExtension,GetRelativePath", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["System", "Convert", true, "ToString,FromBase64String,ToBase64String,FromHexString", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["*", "", true, "GetBytes,GetString,UrlDecode,HtmlDecode,UrlEncode,HtmlEncode,UnescapeDataString,EscapeDataString,MapPath,ParseQueryString,FromResult", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["System.Text.Json,Newtonsoft.Json", "JsonSerializer,JsonConvert", true, "Deserialize,DeserializeAsync,DeserializeObject,Serialize,SerializeObject", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["System.Xml", "XmlReader", true, "Create", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "Replace,Match,Split", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["*", "", true, "Add,Enqueue,Push,Insert,TryAdd", "", "", "Argument[N-1]", "Argument[this].Element", "value", "ai-manual"]
      - ["*", "", true, "AddRange", "", "", "Argument[0].Element", "Argument[this].Element", "value", "ai-manual"]
      - ["*", "", true, "First,FirstOrDefault,Last,LastOrDefault,Single,SingleOrDefault,ElementAt,Dequeue,Pop,Peek,GetValueOrDefault", "", "", "Argument[this].Element", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "TryGetValue", "", "", "Argument[this].Element", "Argument[1]", "value", "ai-manual"]
      - ["*", "", true, "ToList,ToArray,ToHashSet,AsEnumerable,Where,OrderBy,OrderByDescending,Distinct,Skip,Take,Reverse,Cast,OfType", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "Select,SelectMany,Where,ForEach,Any,All,First,FirstOrDefault", "", "", "Argument[this].Element", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "Select", "", "", "Argument[0].ReturnValue", "ReturnValue.Element", "value", "ai-manual"]
      - ["*", "", true, "Read,ReadAsync,CopyTo,CopyToAsync", "", "", "Argument[this]", "Argument[0]", "taint", "ai-manual"]
      - ["System.Threading.Tasks", "Task", true, "Run", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["System", "String", "get_Length,GetHashCode,CompareTo", "", "summary", "ai-manual"]
      - ["System", "Object", "GetType", "", "summary", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["System.IO", "Path", true, "GetFileName,GetFileNameWithoutExtension,GetExtension", "", "", "ReturnValue", "path-injection", "ai-manual"]
      - ["*", "", true, "MapPath", "", "", "WithArity[3].ReturnValue", "path-injection", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "Escape", "", "", "ReturnValue", "regex-use", "ai-manual"]
      - ["*", "", true, "ReplaceLineEndings,UrlEncode,EscapeDataString,HtmlEncode", "", "", "ReturnValue", "log-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "Contains,ContainsKey", "", "", "ReturnValue", "contains", "ai-manual"]
      - ["*", "", true, "StartsWith", "", "", "ReturnValue", "starts-with", "ai-manual"]
      - ["*", "", true, "Equals", "", "", "ReturnValue", "equals", "ai-manual"]
      - ["System", "String", true, "Replace", "", "", "ReturnValue", "replaces-all", "ai-manual"]
      - ["System", "String", true, "Format", "", "", "Argument[0]", "format-template", "ai-manual"]
      - ["System", "String", true, "Concat", "", "", "ReturnValue", "joins-arguments", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "Regex", "", "", "ReturnValue", "compiles-pattern", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "IsMatch", "", "", "WithArity[1].ReturnValue", "receiver-matches-argument", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "Replace", "", "", "ReturnValue", "replaces-all-in-first", "ai-manual"]
      - ["System.IO", "Path", true, "GetFullPath", "", "", "ReturnValue", "normalised-path", "ai-manual"]
      - ["System.IO", "Path", true, "GetFullPath", "", "", "ReturnValue", "absolute-path", "ai-manual"]
      - ["System.IO", "Path", true, "IsPathRooted", "", "", "ReturnValue", "tests-absolute", "ai-manual"]
      - ["System.IO.Compression", "ZipArchiveEntry", true, "get_FullName", "", "", "ReturnValue", "archive-entry-name", "ai-manual"]
      - ["System", "Random", true, "Next,NextInt64,NextDouble,NextSingle", "", "", "ReturnValue", "predictable", "ai-manual"]
      - ["*", "", true, "set_Key,set_IV", "", "", "Argument[0]", "key-material", "ai-manual"]
      - ["System.Xml", "XmlDocument,XmlReader,XmlTextReader", true, "Load,LoadXml,Create,XmlTextReader", "", "", "Argument[0]", "parsed-as-xml", "ai-manual"]
      - ["Newtonsoft.Json", "JsonConvert,JsonSerializer", true, "DeserializeObject,Deserialize", "", "", "Argument[0]", "parsed-as-json", "ai-manual"]
      - ["System.IO", "StreamReader,StreamWriter", true, "StreamReader,StreamWriter", "", "", "Argument[0]", "path-or-stream", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "IsMatch,Match,Matches,Replace,Split", "", "", "Argument[1]", "pattern-if-static", "ai-manual"]
      - ["System", "String", true, "Format", "", "", "Argument[0..1]", "format-or-provider", "ai-manual"]
      - ["System.Text", "StringBuilder,CompositeFormat", true, "AppendFormat,Parse", "", "", "Argument[0..1]", "format-or-provider", "ai-manual"]
      - ["*", "", true, "Query,QueryAsync,QueryFirst,QueryFirstAsync,QueryFirstOrDefault,QueryFirstOrDefaultAsync,QuerySingle,QuerySingleAsync,QuerySingleOrDefault,QueryMultiple,Execute,ExecuteAsync,ExecuteScalar,ExecuteScalarAsync,ExecuteReader", "", "", "Argument[0]", "sql-if-on-connection", "ai-manual"]
      - ["System.Text.RegularExpressions", "Regex", true, "IsMatch", "", "", "WithArity[2..].ReturnValue", "second-matches-first", "ai-manual"]
      - ["System.Runtime.Serialization,System.Runtime.Serialization.Json,System.Xml.Serialization,System.Web.Script.Serialization", "DataContractSerializer,DataContractJsonSerializer,XmlObjectSerializer,XmlSerializer,JavaScriptSerializer", true, "ReadObject,Deserialize,DeserializeObject", "", "", "Argument[0]", "read-by-serializer", "ai-manual"]
      - ["*", "", true, "Debug,Info,Warn,Warning,Error,Fatal,Trace", "", "", "Argument[0]", "logged-if-on-logger", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: scalarTypeModel
    data:
      - ["System.Boolean"]
      - ["System.Int16"]
      - ["System.Int32"]
      - ["System.Int64"]
      - ["System.UInt16"]
      - ["System.UInt32"]
      - ["System.UInt64"]
      - ["System.Single"]
      - ["System.Double"]
      - ["System.Decimal"]
      - ["System.Guid"]
      - ["System.DateTime"]
      - ["System.DateTimeOffset"]
      - ["System.TimeSpan"]
