# The standard library, Foundation, UIKit and WebKit. A type that linking could not name matches the rows of any.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["", "String,NSString,Data,NSData,NSMutableData,NSMutableString", true, "init", "", "", "WithOption[contentsOf].ReturnValue", "remote", "ai-manual"]
      - ["", "String,NSString,Data,NSData", true, "init", "", "", "WithOption[contentsOfFile].ReturnValue", "file", "ai-manual"]
      - ["", "URLSession", true, "data,bytes", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["", "URLSession", true, "dataTask", "", "", "Argument[N-1].Parameter[0]", "remote", "ai-manual"]
      - ["", "WKScriptMessage", true, "body", "", "", "", "remote", "ai-manual"]
      - ["", "WKNavigationAction", true, "request", "", "", "", "remote", "ai-manual"]
      - ["", "UIOpenURLContext,NSUserActivity", true, "url,webpageURL", "", "", "", "remote", "ai-manual"]
      - ["", "UIApplicationDelegate", true, "application", "", "", "Parameter[open:]", "remote", "ai-manual"]
      - ["", "UITextField,UITextView", true, "text", "", "", "", "stdin", "ai-manual"]
      - ["", "CommandLine,ProcessInfo", true, "arguments", "", "", "", "commandargs", "ai-manual"]
      - ["", "ProcessInfo", true, "environment", "", "", "", "environment", "ai-manual"]
      - [",*", "", true, "readLine", "", "", "ReturnValue", "stdin", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["", "FileManager", true, "contentsOfDirectory,enumerator,subpathsOfDirectory,subpaths,createDirectory,createFile,removeItem,trashItem,copyItem,moveItem,linkItem,createSymbolicLink,destinationOfSymbolicLink,fileExists,contents,contentsEqual,changeCurrentDirectoryPath,setAttributes,attributesOfItem,isReadableFile,unmountVolume,replaceItem,replaceItemAt", "", "", "Argument[at:,atPath:,to:,toPath:,ofItemAtPath:,withDestinationURL:,withDestinationPath:,andPath:,withItemAt:]", "path-injection", "ai-manual"]
      - ["", "FileManager", true, "changeCurrentDirectoryPath,replaceItemAt", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["", "Data,NSData,String,NSString,NSArray,NSDictionary", true, "write", "", "", "Argument[to:,toFile:]", "path-injection", "ai-manual"]
      - ["", "String,NSString,Data,NSData,FileHandle,InputStream,OutputStream,FilePath", true, "init", "", "", "Argument[contentsOfFile:,forReadingAtPath:,forWritingAtPath:,forUpdatingAtPath:,forReadingFrom:,forWritingTo:,fileAtPath:,toFileAtPath:]", "path-injection", "ai-manual"]
      - ["", "NSKeyedUnarchiver", true, "unarchiveObject", "", "", "Argument[withFile:]", "path-injection", "ai-manual"]
      - ["", "NSPredicate,NSExpression", true, "init", "", "", "Argument[format:,fromMetadataQueryString:]", "predicate-injection", "ai-manual"]
      - ["", "Process,NSTask", true, "executableURL,launchPath,arguments,standardInput,currentDirectoryURL,currentDirectoryPath,environment", "", "", "Argument[0]", "command-injection", "ai-manual"]
      - ["", "Process,NSTask", true, "run,launchedProcess", "", "", "Argument[0..1]", "command-injection", "ai-manual"]
      - ["", "NSUserScriptTask,NSUserUnixTask,NSUserAppleScriptTask,NSUserAutomatorTask", true, "init", "", "", "Argument[url:]", "command-injection", "ai-manual"]
      - ["", "NSUserUnixTask", true, "execute", "", "", "Argument[withArguments:]", "command-injection", "ai-manual"]
      - [",*", "", true, "system,popen", "", "", "Argument[0]", "command-injection", "ai-manual"]
      - ["", "WKWebView,UIWebView,JSContext", true, "evaluateJavaScript,callAsyncJavaScript,evaluateScript,stringByEvaluatingJavaScript", "", "", "Argument[0]", "code-injection", "ai-manual"]
      - ["", "WKUserScript", true, "init", "", "", "Argument[source:]", "code-injection", "ai-manual"]
      - [",*", "", true, "JSEvaluateScript", "", "", "Argument[1]", "code-injection", "ai-manual"]
      - ["", "String,NSString,NSMutableString,NSException", true, "init,localizedStringWithFormat,appendFormat,appendingFormat,raise", "", "", "Argument[format:]", "format-string", "ai-manual"]
      - ["", "String,NSString,NSMutableString", true, "localizedStringWithFormat,appendFormat,appendingFormat", "", "", "Argument[0]", "format-string", "ai-manual"]
      - [",*", "", true, "NSLog,NSLogv,vprintf", "", "", "Argument[0]", "format-string", "ai-manual"]
      - [",*", "", true, "vasprintf,vfprintf,vsprintf", "", "", "Argument[1]", "format-string", "ai-manual"]
      - ["", "Regex,NSRegularExpression", true, "init", "", "", "Argument[0]", "regex-use", "ai-manual"]
      - ["", "String,NSString", true, "replacingOccurrences,range", "", "", "WithOption[options=regularExpression].Argument[of:]", "regex-use", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "String,NSString,NSMutableString,Substring,Data,NSData,URL,NSURL,URLRequest,FilePath,Array,ContiguousArray", true, "init", "", "", "Argument[any]", "ReturnValue", "taint", "ai-manual"]
      - ["", "String,NSString,URL,NSURL,Data", true, "appending,appendingPathComponent,appendingPathExtension,replacingOccurrences", "", "", "Argument[this,any]", "ReturnValue", "taint", "ai-manual"]
      - ["", "String,NSString,NSMutableString,Data,URL", true, "append,insert,appendPathComponent", "", "", "Argument[0]", "Argument[this]", "taint", "ai-manual"]
      - ["*", "", true, "append,insert", "", "", "Argument[0]", "Argument[this].Element", "value", "ai-manual"]
      - ["*", "", true, "map,flatMap,compactMap,forEach,filter,first", "", "", "Argument[this].Element", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "map,flatMap,compactMap", "", "", "Argument[0].ReturnValue", "ReturnValue.Element", "value", "ai-manual"]
      - ["*", "", true, "filter,sorted,reversed,dropFirst,dropLast", "", "", "Argument[this]", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "first,last,removeFirst,removeLast,popLast", "", "", "Argument[this].Element", "ReturnValue", "value", "ai-manual"]
      - ["*", "", true, "withCString,withUnsafeBytes,withUnsafeBufferPointer,withUTF8", "", "", "Argument[this]", "Argument[0].Parameter[0]", "taint", "ai-manual"]
      - [",*", "", true, "JSStringCreateWithCharacters,JSStringCreateWithUTF8CString,JSStringRetain", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["", "JSONDecoder,PropertyListDecoder,JSONSerialization", true, "decode,jsonObject", "", "", "Argument[from:,with:]", "ReturnValue", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["", "URL,NSString", true, "lastPathComponent", "", "", "", "path-injection", "ai-manual"]
      - ["", "NSRegularExpression", true, "escapedPattern", "", "", "ReturnValue", "regex-use", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["", "String", true, "hasPrefix,starts", "", "", "ReturnValue", "starts-with", "ai-manual"]
      - ["*", "", true, "contains", "", "", "ReturnValue", "contains", "ai-manual"]
      - ["", "URL,FilePath,NSString", true, "standardized,standardizedFileURL,standardizingPath,resolvingSymlinksInPath,lexicallyNormalized", "", "", "ReturnValue", "normalised-path", "ai-manual"]
      - ["", "URL", true, "appendingPathComponent,appending", "", "", "Argument[0]", "appended-path", "ai-manual"]
      - ["", "WKWebView,UIWebView", true, "loadHTMLString,load,loadData", "", "", "ReturnValue", "loads-page", "ai-manual"]
      - ["", "URLSessionConfiguration", true, "tlsMinimumSupportedProtocolVersion,tlsMaximumSupportedProtocolVersion,tlsMinimumSupportedProtocol,tlsMaximumSupportedProtocol", "", "", "Argument[0]", "tls-version", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: scalarTypeModel
    data:
      - ["Int"]
      - ["Int32"]
      - ["Int64"]
      - ["UInt"]
      - ["Double"]
      - ["Float"]
      - ["Bool"]
      - ["Date"]
      - ["UUID"]
