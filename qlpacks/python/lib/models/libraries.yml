# Clients, parsers, templates and cryptography.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["http.Client", "requests", ""]
      - ["http.Client", "requests", "Member[Session,session].Instance"]
      - ["http.Client", "httpx", ""]
      - ["http.Client", "httpx", "Member[Client,AsyncClient].Instance"]
      - ["http.Client", "aiohttp", "Member[ClientSession].Instance"]
      - ["lxml.etree", "lxml", "Member[etree]"]
      - ["lxml.Element", "lxml.etree", "Member[parse,fromstring,XML,HTML,ElementTree].ReturnValue"]
      - ["lxml.Element", "lxml.Element", "Member[getroot,find].ReturnValue"]
      - ["crypto.Package", "Crypto", ""]
      - ["crypto.Package", "Cryptodome", ""]
      - ["crypto.WeakCipher", "crypto.Package", "Member[Cipher].Member[DES,DES3,ARC2,ARC4,Blowfish,XOR].Member[new].ReturnValue"]
      - ["crypto.WeakCipher", "crypto.Package", "Member[Cipher].AnyMember.Member[new].WithOption[1=MODE_ECB,mode=MODE_ECB].ReturnValue"]
      - ["cryptography.primitives", "cryptography", "Member[hazmat].Member[primitives]"]
      - ["crypto.WeakCipher", "cryptography.primitives", "Member[ciphers].Member[Cipher].WithOption[0=ARC4,0=Blowfish,0=IDEA,0=TripleDES,algorithm=ARC4,1=ECB,mode=ECB].ReturnValue.Member[encryptor].ReturnValue"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["http.Client", "Member[get,post,put,patch,delete,head,options].Argument[0,url:]", "request-forgery"]
      - ["http.Client", "Member[request,stream].Argument[1,url:]", "request-forgery"]
      - ["urllib3", "Member[PoolManager].Instance.Member[request,urlopen].Argument[1,url:]", "request-forgery"]
      - ["yaml", "Member[load,load_all].WithoutOption[Loader=SafeLoader].WithoutOption[Loader=CSafeLoader].WithoutOption[Loader=BaseLoader].WithoutOption[1=SafeLoader].WithoutOption[1=CSafeLoader].WithoutOption[1=BaseLoader].Argument[0,stream:]", "unsafe-deserialization"]
      - ["yaml", "Member[unsafe_load,unsafe_load_all,full_load,full_load_all].Argument[0,stream:]", "unsafe-deserialization"]
      - ["dill", "Member[load,loads].Argument[0]", "unsafe-deserialization"]
      - ["jsonpickle", "Member[decode].Argument[0]", "unsafe-deserialization"]
      - ["joblib", "Member[load].Argument[0]", "unsafe-deserialization"]
      - ["pandas", "Member[read_pickle].Argument[0]", "unsafe-deserialization"]
      - ["numpy", "Member[load].WithOption[allow_pickle=true].Argument[0]", "unsafe-deserialization"]
      - ["lxml.etree", "Member[parse,fromstring,fromstringlist,XML,iterparse].WithoutOption[resolve_entities=false].Argument[0,source:,text:]", "xxe"]
      - ["lxml.etree", "Member[XPath,ETXPath].Argument[0,path:]", "xpath-injection"]
      - ["lxml.Element", "Member[xpath].Argument[0]", "xpath-injection"]
      - ["libxml2", "Member[parseFile,parseDoc].ReturnValue.Member[xpathEval].Argument[0]", "xpath-injection"]
      - ["jinja2", "Member[Template].Argument[0,source:]", "template-injection"]
      - ["jinja2", "Member[Environment].Instance.Member[from_string].Argument[0,source:]", "template-injection"]
      - ["mako", "Member[template].Member[Template].Argument[0,text:]", "template-injection"]
      - ["aiofiles", "Member[open].Argument[0,file:]", "path-injection"]
      - ["paramiko", "Member[SSHClient].Instance.Member[exec_command].Argument[0,command:]", "command-injection"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["yaml", "Member[safe_load,load]", "Argument[0]", "ReturnValue", "taint"]
      - ["ujson", "Member[loads,dumps]", "Argument[0]", "ReturnValue", "taint"]
      - ["simplejson", "Member[loads,dumps]", "Argument[0]", "ReturnValue", "taint"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["yaml", "Member[safe_load,load].ReturnValue", "structured"]
      - ["http.Client", "Member[get,post,put,patch,delete,head,options,request,stream,Client,AsyncClient].WithOption[verify=false,verify=0,verify=,ssl=false,verify_ssl=false].ReturnValue", "skips-certificate-check"]
      - ["crypto.WeakCipher", "Member[encrypt,update].Argument[0]", "weak-cipher-input"]
      - ["crypto.Package", "Member[Hash].Member[MD2,MD4,MD5,SHA,SHA1].Member[new].Argument[0,data:]", "weak-hash-input"]
      - ["crypto.Package", "Member[Hash].Member[MD2,MD4,MD5,SHA,SHA1].Member[new].ReturnValue.Member[update].Argument[0]", "weak-hash-input"]
      - ["crypto.Package", "Member[Hash].Member[SHA224,SHA256,SHA384,SHA512].Member[new].ReturnValue.Member[update].Argument[0]", "fast-hash-input"]
      - ["cryptography.primitives", "Member[hashes].Member[Hash].WithOption[0=MD5,0=SHA1].ReturnValue.Member[update].Argument[0]", "weak-hash-input"]
      - ["cryptography.primitives", "Member[hashes].Member[Hash].ReturnValue.Member[update].Argument[0]", "fast-hash-input"]
