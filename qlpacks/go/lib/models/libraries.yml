# Servers, databases, loggers and other libraries. A package without a major version is any.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["github.com/gin-gonic/gin", "Context", true, "Param,Query,DefaultQuery,GetQuery,QueryArray,GetQueryArray,QueryMap,GetQueryMap,PostForm,DefaultPostForm,GetPostForm,PostFormArray,GetPostFormArray,PostFormMap,GetHeader,Cookie,GetRawData,FormFile,MultipartForm,FullPath,Params", "", "", "ReturnValue[0]", "remote", "ai-manual"]
      - ["github.com/gin-gonic/gin", "Context", true, "Bind,BindJSON,BindQuery,BindUri,BindXML,BindYAML,BindHeader,ShouldBind,ShouldBindJSON,ShouldBindQuery,ShouldBindUri,ShouldBindXML,ShouldBindYAML,ShouldBindHeader,ShouldBindWith", "", "", "Argument[0]", "remote", "ai-manual"]
      - ["github.com/gin-gonic/gin,github.com/labstack/echo", "Request", true, "URL,Header,Body,Form,FormValue,PostFormValue", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "Param,ParamValues,QueryParam,QueryParams,QueryString,FormValue,FormParams,FormFile,MultipartForm,Cookie,Cookies", "", "", "ReturnValue[0]", "remote", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "Bind", "", "", "Argument[0]", "remote", "ai-manual"]
      - ["github.com/go-chi/chi", "", true, "URLParam,URLParamFromCtx", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["github.com/gorilla/mux", "", true, "Vars", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["github.com/gorilla/websocket,nhooyr.io/websocket,github.com/coder/websocket", "Conn", true, "ReadMessage,NextReader,Read,Reader", "", "", "ReturnValue[1]", "remote", "ai-manual"]
      - ["github.com/gorilla/websocket", "Conn", true, "ReadJSON", "", "", "Argument[0]", "remote", "ai-manual"]
      - ["github.com/gorilla/websocket", "", true, "ReadJSON", "", "", "Argument[1]", "remote", "ai-manual"]
      - ["golang.org/x/net/websocket", "Conn", true, "Read", "", "", "Argument[0]", "remote", "ai-manual"]
      - ["golang.org/x/net/websocket", "Codec", true, "Receive", "", "", "Argument[1]", "remote", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "Params,AllParams,Query,Queries,FormValue,FormFile,Get,Cookies,Body,OriginalURL,Path,MultipartForm", "", "", "ReturnValue[0]", "remote", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "BodyParser,QueryParser,ParamsParser", "", "", "Argument[0]", "remote", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["github.com/gin-gonic/gin,github.com/labstack/echo", "Context", true, "Redirect", "", "", "Argument[1]", "url-redirection", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "Redirect", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["github.com/gin-gonic/gin,github.com/labstack/echo,github.com/gofiber/fiber", "Context,Ctx", true, "File,FileAttachment,Attachment,Inline,SendFile,Download", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["github.com/gin-gonic/gin,github.com/gofiber/fiber", "Context,Ctx", true, "SaveUploadedFile,SaveFile", "", "", "Argument[1]", "path-injection", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "HTML,HTMLBlob", "", "", "Argument[1]", "response-body", "ai-manual"]
      - ["github.com/gin-gonic/gin", "Context", true, "Data", "", "", "WithOption[1=text/html*].Argument[2]", "response-body", "ai-manual"]
      - ["github.com/gin-gonic/gin,github.com/labstack/echo", "ResponseWriter,Response", true, "Write,WriteString", "", "", "Argument[0]", "response-body", "ai-manual"]
      - ["github.com/gin-gonic/gin,github.com/labstack/echo", "Context", true, "String,JSON", "", "", "Argument[1..]", "response-data", "ai-manual"]
      - ["group:gorm", "DB", true, "Raw,Exec,Where,Or,Not,Order,Group,Having,Joins,Select,Table,Distinct,Pluck", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["github.com/jmoiron/sqlx", "DB,Tx", true, "Query,QueryRow,Queryx,QueryRowx,Exec,MustExec,NamedExec,NamedQuery,Prepare,Preparex", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["github.com/jmoiron/sqlx", "DB,Tx", true, "Get,Select,QueryContext,QueryxContext,QueryRowxContext,ExecContext", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - ["github.com/jmoiron/sqlx", "DB,Tx", true, "GetContext,SelectContext", "", "", "Argument[2]", "sql-injection", "ai-manual"]
      - ["github.com/jackc/pgx,github.com/jackc/pgx/pgxpool", "Conn,Pool,Tx", true, "Query,QueryRow,Exec", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - ["github.com/Masterminds/squirrel", "", true, "Expr,Select,Insert,Update,Delete", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["github.com/Masterminds/squirrel", "SelectBuilder,UpdateBuilder,DeleteBuilder,InsertBuilder", true, "From,Columns,Column,Join,OrderBy,GroupBy,Having,Suffix,Prefix,Into,Table", "", "", "Argument[0]", "sql-injection", "ai-manual"]
      - ["go.mongodb.org/mongo-driver/mongo", "Collection", true, "Find,FindOne,FindOneAndDelete,FindOneAndReplace,FindOneAndUpdate,DeleteOne,DeleteMany,UpdateOne,UpdateMany,ReplaceOne,CountDocuments,Aggregate,Watch", "", "", "Argument[1]", "sql-injection", "ai-manual"]
      - ["go.mongodb.org/mongo-driver/mongo", "Collection", true, "Distinct", "", "", "Argument[2]", "sql-injection", "ai-manual"]
      - ["group:loggers", ",Logger,Entry,SugaredLogger,Verbose,FieldLogger", true, "Debug,Debugf,Debugln,Debugw,Info,Infof,Infoln,Infow,Warn,Warnf,Warnln,Warnw,Warning,Warningf,Warningln,Error,Errorf,Errorln,Errorw,Fatal,Fatalf,Fatalln,Fatalw,Panic,Panicf,Panicln,Panicw,DPanic,DPanicf,DPanicw,Print,Printf,Println,Trace,Tracef,Traceln,Exit,Exitf,Exitln,ErrorDepth,ExitDepth,FatalDepth,InfoDepth,WarningDepth,With,WithField,WithFields,WithError,Named,Log,Logf,Logln", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["github.com/davecgh/go-spew/spew", "", true, "Dump,Print,Printf,Println,Errorf", "", "", "Argument[0..]", "log-injection", "ai-manual"]
      - ["github.com/davecgh/go-spew/spew", "", true, "Fdump,Fprint,Fprintf,Fprintln", "", "", "Argument[1..]", "log-injection", "ai-manual"]
      - ["github.com/rs/zerolog,github.com/rs/zerolog/log", "Event", true, "Msg,Msgf,Str,Interface", "", "", "Argument[0..]", "printed", "ai-manual"]
      - ["github.com/antchfx/xpath,github.com/go-xmlpath/xmlpath,gopkg.in/xmlpath,github.com/jbowtie/gokogiri/xpath,github.com/santhosh-tekuri/xpathparser,github.com/ChrisTrenkamp/goxpath", "", true, "Compile,MustCompile,CompileWithNS,Parse,MustParse,ParseExec", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
      - ["github.com/antchfx/xpath,github.com/antchfx/htmlquery,github.com/antchfx/xmlquery,github.com/antchfx/jsonquery", "", true, "Select,Find,FindOne,FindEach,FindEachWithBreak,Query,QueryAll", "", "", "Argument[1]", "xpath-injection", "ai-manual"]
      - ["github.com/antchfx/xmlquery", "Node", true, "SelectElement,SelectElements", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
      - ["github.com/jbowtie/gokogiri,github.com/jbowtie/gokogiri/xml", "Node", true, "Search,SearchWithVariables,EvalXPath,EvalXPathAsBoolean", "", "", "Argument[0]", "xpath-injection", "ai-manual"]
      - ["github.com/gorilla/websocket", "Dialer", true, "Dial", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["github.com/gorilla/websocket", "Dialer", true, "DialContext", "", "", "Argument[1]", "request-forgery", "ai-manual"]
      - ["nhooyr.io/websocket,github.com/coder/websocket,github.com/gobwas/ws", ",Dialer", true, "Dial", "", "", "Argument[1]", "request-forgery", "ai-manual"]
      - ["golang.org/x/crypto/ssh", "Session", true, "Run,Start,Output,CombinedOutput", "", "", "Argument[0]", "command-injection", "ai-manual"]
      - ["golang.org/x/net/websocket", "", true, "Dial,DialConfig", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["github.com/sacOO7/gowebsocket", "", true, "New,BuildProxy", "", "", "Argument[0]", "request-forgery", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["go.uber.org/zap", "", true, "String,Any,Error", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["golang.org/x/net/websocket", "", true, "NewConfig", "", "", "Argument[0]", "ReturnValue[0]", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["github.com/gin-gonic/gin,github.com/labstack/echo", "Context", true, "Writer,Response", "", "", "ReturnValue", "response-writer", "ai-manual"]
      - ["golang.org/x/crypto/ssh", "", true, "InsecureIgnoreHostKey", "", "", "ReturnValue", "accepts-any-host", "ai-manual"]
      - ["golang.org/x/crypto/ssh", "ClientConfig", true, "HostKeyCallback", "", "", "Argument[0]", "host-key-check", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: packageGrouping
    data:
      - ["gorm", "gorm.io/gorm"]
      - ["gorm", "github.com/jinzhu/gorm"]
      - ["gorm", "github.com/go-gorm/gorm"]
      - ["loggers", "github.com/sirupsen/logrus"]
      - ["loggers", "github.com/Sirupsen/logrus"]
      - ["loggers", "go.uber.org/zap"]
      - ["loggers", "github.com/golang/glog"]
      - ["loggers", "k8s.io/klog"]
