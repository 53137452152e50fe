# Node's own modules, and the libraries that stand in for them.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["process", "global", "Member[process]"]
      - ["fs", "fs/promises", ""]
      - ["fs", "fs-extra", ""]
      - ["fs", "graceful-fs", ""]
      - ["fs", "original-fs", ""]
      - ["fs", "mz/fs", ""]
      - ["fs", "fs", "Member[promises]"]
      - ["fs", "mz", "Member[fs]"]
      - ["path", "path", "Member[posix,win32]"]
      - ["path", "path/posix", ""]
      - ["path", "upath", ""]
      - ["http", "https", ""]
      - ["http", "http2", ""]
      - ["child_process", "mz/child_process", ""]
      - ["http.Handler", "http", "Member[createServer,createSecureServer,Server].Argument[N-1]"]
      - ["http.Handler", "http", "Member[createServer,createSecureServer,Server].ReturnValue.Member[on,once].WithStringArgument[0=request].Argument[1]"]
      - ["http.IncomingMessage", "http.Handler", "Parameter[0]"]
      - ["http.ServerResponse", "http.Handler", "Parameter[1]"]
      - ["crypto.WeakHash", "crypto", "Member[createHash].WithStringArgument[0=md4,0=md5,0=sha1].ReturnValue"]
      - ["crypto.WeakCipher", "crypto", "Member[createCipher,createCipheriv].WithStringArgument[0=des*,0=rc2*,0=rc4*,0=bf*,0=*-ecb].ReturnValue"]
      - ["promisifier", "pify", ""]
      - ["promisifier", "thenify", ""]
      - ["promisifier", "thenify-all", ""]
      - ["promisifier", "es6-promisify", ""]
      - ["util", "global", "Member[util]"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["process", "Member[env]", "environment"]
      - ["process", "Member[argv]", "commandargs"]
      - ["process", "Member[stdin].Member[on].Argument[1].Parameter[0]", "stdin"]
      - ["fs", "Member[readFile,readFileSync].ReturnValue", "file"]
      - ["fs", "Member[readFile].Argument[N-1].Parameter[1]", "file"]
      - ["http.IncomingMessage", "Member[url,headers,rawHeaders]", "remote"]
      - ["http.IncomingMessage", "Member[on,once].WithStringArgument[0=data].Argument[1].Parameter[0]", "remote"]
      - ["net", "Member[createServer].Argument[N-1].Parameter[0].Member[on].WithStringArgument[0=data].Argument[1].Parameter[0]", "remote"]
      - ["http", "Member[get,request].Argument[N-1].Parameter[0].Member[on].WithStringArgument[0=data].Argument[1].Parameter[0]", "response"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["fs", "Member[access,accessSync,appendFile,appendFileSync,chmod,chmodSync,chown,chownSync,lstat,lstatSync,mkdir,mkdirSync,mkdtemp,mkdtempSync,open,openSync,opendir,opendirSync,readFile,readFileSync,readdir,readdirSync,readlink,readlinkSync,rm,rmSync,rmdir,rmdirSync,stat,statSync,truncate,truncateSync,unlink,unlinkSync,utimes,utimesSync,writeFile,writeFileSync,ensureDir,ensureDirSync,ensureFile,ensureFileSync,emptyDir,emptyDirSync,mkdirp,mkdirpSync,mkdirs,mkdirsSync,outputFile,outputFileSync,outputJson,outputJsonSync,readJson,readJsonSync,writeJson,writeJsonSync,remove,removeSync,pathExists,pathExistsSync,createReadStream,createWriteStream,watch].Argument[0]", "path-injection"]
      - ["fs", "Member[copyFile,copyFileSync,cp,cpSync,copy,copySync,link,linkSync,move,moveSync,rename,renameSync,symlink,symlinkSync].Argument[0,1]", "path-injection"]
      - ["global", "Member[require,import].Argument[0]", "path-injection"]
      - ["child_process", "Member[exec,execSync,execFile,execFileSync,spawn,spawnSync,fork].Argument[0]", "command-injection"]
      - ["child_process", "Member[execFile,execFileSync,spawn,spawnSync].WithOption[shell=true].Argument[1]", "shell-arguments"]
      - ["child_process", "Member[exec,execSync,execFile,execFileSync,spawn,spawnSync].Argument[1,2].Member[cwd]", "path-injection"]
      - ["vm", "Member[runInContext,runInNewContext,runInThisContext,compileFunction,Script,SourceTextModule].Argument[0]", "code-injection"]
      - ["module", "Instance.Member[_compile].Argument[0]", "code-injection"]
      - ["http", "Member[get,request].Argument[0]", "request-forgery"]
      - ["http", "Member[get,request].Argument[0].Member[host,hostname]", "request-forgery"]
      - ["net", "Member[connect,createConnection].Argument[0].Member[host]", "request-forgery"]
      - ["http.ServerResponse", "Member[write,end].Argument[0]", "response-body"]
      - ["http.ServerResponse", "Member[setHeader].WithStringArgument[0=location].Argument[1]", "url-redirection"]
      - ["http.ServerResponse", "Member[writeHead].Argument[1,2].Member[Location,location]", "url-redirection"]
      - ["util", "Member[format].WithArity[2..].Argument[0]", "format-string"]
      - ["util", "Member[formatWithOptions].WithArity[3..].Argument[1]", "format-string"]
      - ["util", "Member[log].Argument[0]", "log-injection"]
      - ["console", "Member[log,info,warn,error,debug].Argument[0..]", "log-injection"]
      - ["process", "Member[stdout,stderr].Member[write].Argument[0]", "printed"]
      - ["http", "Member[get,request].Argument[1].Member[host,hostname]", "request-forgery"]
      - ["util", "Member[log].WithArity[2..].Argument[0]", "format-string"]
      - ["*", "Member[_compile].Argument[0]", "code-injection"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["path", "Member[join,resolve,normalize,relative,dirname,basename,extname,parse,format,toNamespacedPath]", "Argument[0..]", "ReturnValue", "taint"]
      - ["fs", "Member[realpath,realpathSync]", "Argument[0]", "ReturnValue", "taint"]
      - ["fs", "Member[realpath]", "Argument[0]", "Argument[N-1].Parameter[1]", "taint"]
      - ["url", "Member[parse,resolve,format,URL,URLSearchParams,fileURLToPath]", "Argument[0]", "ReturnValue", "taint"]
      - ["querystring", "Member[parse,decode,unescape]", "Argument[0]", "ReturnValue", "taint"]
      - ["util", "Member[format,inspect]", "Argument[0..]", "ReturnValue", "taint"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["path", "Member[basename,extname].ReturnValue", "path-injection"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["path", "Member[join,resolve,normalize].ReturnValue", "normalised-path"]
      - ["path", "Member[resolve].ReturnValue", "absolute-path"]
      - ["fs", "Member[realpath,realpathSync].ReturnValue", "normalised-path"]
      - ["fs", "Member[realpath,realpathSync].ReturnValue", "absolute-path"]
      - ["path", "Member[join].Argument[1..]", "appended-path"]
      - ["path", "Member[relative].ReturnValue", "relative-path"]
      - ["path", "Member[isAbsolute].ReturnValue", "tests-absolute"]
      - ["util", "Member[format].Argument[0]", "format-template"]
      - ["url", "Member[parse].ReturnValue", "cuts-start"]
      - ["querystring", "Member[parse].ReturnValue", "cuts-start"]
      - ["process", "Member[env]", "whole-environment"]
      - ["http.ServerResponse", "Member[setHeader].WithStringArgument[0=content-type].Argument[1]", "content-type"]
      - ["http.ServerResponse", "Member[writeHead].Argument[1,2].Member[Content-Type,content-type]", "content-type"]
      - ["http.ServerResponse", "Member[setHeader,set,header].WithStringArgument[0=access-control-allow-origin].Argument[1]", "allowed-origin"]
      - ["http.ServerResponse", "Member[setHeader,set,header].WithStringArgument[0=access-control-allow-credentials].Argument[1]", "allows-credentials"]
      - ["http.ServerResponse", "Member[writeHead,set].Argument[0..].Member[Access-Control-Allow-Origin]", "allowed-origin"]
      - ["http.ServerResponse", "Member[writeHead,set].Argument[0..].Member[Access-Control-Allow-Credentials]", "allows-credentials"]
      - ["*", "Member[rejectUnauthorized]", "certificate-check"]
      - ["process", "Member[env].Member[NODE_TLS_REJECT_UNAUTHORIZED]", "certificate-check"]
      - ["crypto.WeakHash", "Member[update,write].Argument[0]", "weak-hash-input"]
      - ["crypto.WeakCipher", "Member[update,write].Argument[0]", "weak-cipher-input"]
      - ["crypto", "Member[createCipheriv,createHmac].Argument[1]", "key-material"]
