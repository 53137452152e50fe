# The C library, POSIX and sockets. A trait tells the memory queries what an argument is for.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - [",std", "", true, "main,wmain", "", "", "Parameter[**1..2]", "commandargs", "ai-manual"]
      - [",std", "", true, "getenv,secure_getenv,_wgetenv", "", "", "ReturnValue[*]", "environment", "ai-manual"]
      - [",std", "", true, "gets,fgets,fgetws,fread,fread_unlocked,gets_s", "", "", "Argument[*0]", "file", "ai-manual"]
      - [",std", "", true, "getline,getdelim", "", "", "Argument[**0]", "file", "ai-manual"]
      - [",std", "", true, "read,pread,readv,preadv", "", "", "Argument[*1]", "file", "ai-manual"]
      - [",std", "", true, "getc,fgetc,getchar,getc_unlocked", "", "", "ReturnValue", "file", "ai-manual"]
      - [",std", "", true, "scanf,wscanf,scanf_s", "", "", "Argument[*1..]", "stdin", "ai-manual"]
      - [",std", "", true, "fscanf,fwscanf,fscanf_s", "", "", "Argument[*2..]", "file", "ai-manual"]
      - [",std", "", true, "recv,recvfrom,recvmsg,recvmmsg", "", "", "Argument[*1]", "remote", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - [",std", "", true, "system,popen,_popen,_wsystem", "", "", "Argument[*0]", "command-injection", "ai-manual"]
      - [",std", "", true, "system,popen,execl,execle,execlp,execv,execve,execvp,execvpe,dlopen,LoadLibrary,LoadLibraryA,LoadLibraryW", "", "", "Argument[*0]", "process-operation", "ai-manual"]
      - [",std", "", true, "posix_spawn,posix_spawnp", "", "", "Argument[*1]", "process-operation", "ai-manual"]
      - [",std", "", true, "fopen,fopen64,_wfopen,freopen,open,open64,_open,creat,opendir,unlink,remove,rmdir,mkdir,chdir,chroot,chmod,chown,truncate,CreateFile,CreateFileA,CreateFileW", "", "", "Argument[*0]", "path-injection", "ai-manual"]
      - [",std", "", true, "rename,link,symlink", "", "", "Argument[*0..1]", "path-injection", "ai-manual"]
      - [",std", "", true, "openat,unlinkat,mkdirat,fopen_s", "", "", "Argument[*1]", "path-injection", "ai-manual"]
      - [",std", "", true, "malloc,valloc,alloca,__builtin_alloca,_alloca", "", "", "Argument[0]", "allocation-size", "ai-manual"]
      - [",std", "", true, "calloc", "", "", "Argument[0..1]", "allocation-size", "ai-manual"]
      - [",std", "", true, "realloc,aligned_alloc,memalign", "", "", "Argument[1]", "allocation-size", "ai-manual"]
      - [",std", "", true, "reallocarray", "", "", "Argument[1..2]", "allocation-size", "ai-manual"]
      - [",std", "", true, "strcpy,stpcpy,strcat,wcscpy,wcscat,_mbscpy,_mbscat", "", "", "Argument[*1]", "unbounded-write", "ai-manual"]
      - [",std", "", true, "g_malloc,g_malloc0,kmalloc,kzalloc,xmalloc", "", "", "Argument[0]", "allocation-size", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - [",std", "", true, "strcpy,stpcpy,strncpy,stpncpy,strlcpy,strcat,strncat,strlcat,wcscpy,wcsncpy,wcscat,wcsncat,memcpy,mempcpy,memmove,memccpy,wmemcpy,wmemmove,mbstowcs,wcstombs,strxfrm,__builtin_memcpy,__builtin_memmove", "", "", "Argument[*1]", "Argument[*0]", "taint", "ai-manual"]
      - [",std", "", true, "strcpy,stpcpy,strncpy,stpncpy,strcat,strncat,wcscpy,wcsncpy,wcscat,wcsncat,memcpy,mempcpy,memmove,memset,fgets,gets,realloc,reallocarray,__builtin_memcpy,__builtin_memmove", "", "", "Argument[*0]", "ReturnValue[*]", "value", "ai-manual"]
      - [",std", "", true, "strcpy_s,strcat_s,strncpy_s,memcpy_s,wcscpy_s", "", "", "Argument[*2]", "Argument[*0]", "taint", "ai-manual"]
      - [",std", "", true, "bcopy,realpath,strtol,strtoul,strtod", "", "", "Argument[*0]", "Argument[*1]", "taint", "ai-manual"]
      - [",std", "", true, "strdup,strndup,wcsdup,_strdup,strchr,strrchr,strstr,strcasestr,strpbrk,strtok,strtok_r,strsep,memchr,memrchr,memmem,wcschr,wcsstr,basename,dirname,realpath", "", "", "Argument[*0]", "ReturnValue[*]", "taint", "ai-manual"]
      - [",std", "", true, "atoi,atol,atoll,atof,strtol,strtoll,strtoul,strtoull,strtod,strtof,strtoimax,strtoumax,strlen,strnlen,wcslen", "", "", "Argument[*0]", "ReturnValue", "taint", "ai-manual"]
      - [",std", "", true, "abs,labs,llabs,tolower,toupper,ntohl,ntohs,htonl,htons,be16toh,be32toh,be64toh,le16toh,le32toh,le64toh,__builtin_bswap16,__builtin_bswap32,__builtin_bswap64,__builtin_expect", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - [",std", "", true, "sprintf,vsprintf,asprintf,vasprintf", "", "", "Argument[*1..]", "Argument[*0]", "taint", "ai-manual"]
      - [",std", "", true, "snprintf,vsnprintf,swprintf,vswprintf,sprintf_s,_snprintf", "", "", "Argument[*2..]", "Argument[*0]", "taint", "ai-manual"]
      - [",std", "", true, "sscanf,swscanf", "", "", "Argument[*0]", "Argument[*2..]", "taint", "ai-manual"]
      - [",std", "", true, "inet_pton", "", "", "Argument[*1]", "Argument[*2]", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - [",std", "", true, "malloc,calloc,valloc,realloc,reallocarray,aligned_alloc,memalign,strdup,strndup,wcsdup,_strdup", "", "", "ReturnValue", "allocation", "ai-manual"]
      - [",std", "", true, "alloca,__builtin_alloca,_alloca,strdupa,strndupa", "", "", "ReturnValue", "stack-allocation", "ai-manual"]
      - [",std", "", true, "free,cfree", "", "", "Argument[0]", "deallocation", "ai-manual"]
      - [",std", "", true, "realloc,reallocarray", "", "", "Argument[0]", "reallocation", "ai-manual"]
      - [",std", "", true, "printf,vprintf,wprintf,vwprintf,warn,warnx", "", "", "Argument[0]", "format", "ai-manual"]
      - [",std", "", true, "fprintf,vfprintf,fwprintf,vfwprintf,dprintf,vdprintf,sprintf,vsprintf,asprintf,vasprintf,syslog,vsyslog,err,errx", "", "", "Argument[1]", "format", "ai-manual"]
      - [",std", "", true, "snprintf,vsnprintf,swprintf,vswprintf,sprintf_s,_snprintf,_snwprintf", "", "", "Argument[2]", "format", "ai-manual"]
      - [",std", "", true, "scanf,wscanf", "", "", "Argument[0]", "scan-format", "ai-manual"]
      - [",std", "", true, "fscanf,sscanf,fwscanf,swscanf", "", "", "Argument[1]", "scan-format", "ai-manual"]
      - [",std", "", true, "sprintf,vsprintf,gets", "", "", "Argument[0]", "unbounded-buffer", "ai-manual"]
      - [",std", "", true, "strcat,strncat,strlcat,wcscat,wcsncat", "", "", "Argument[1]", "appended", "ai-manual"]
      - [",std", "", true, "sprintf,asprintf", "", "", "Argument[2..]", "appended", "ai-manual"]
      - [",std", "", true, "snprintf,swprintf,sprintf_s,_snprintf", "", "", "Argument[3..]", "appended", "ai-manual"]
      - [",std", "", true, "memcpy,mempcpy,memmove,memcmp,bcopy,bcmp,wmemcpy,wmemmove,wmemcmp,__builtin_memcpy,__builtin_memmove", "", "", "Argument[0..1]", "buffer", "ai-manual"]
      - [",std", "", true, "memset,wmemset,memchr,bzero,explicit_bzero,fread,fwrite,__builtin_memset", "", "", "Argument[0]", "buffer", "ai-manual"]
      - [",std", "", true, "read,pread,write,pwrite,recv,recvfrom,send,sendto", "", "", "Argument[1]", "buffer", "ai-manual"]
      - [",std", "", true, "strncpy,stpncpy,strlcpy,strncat,strlcat,wcsncpy,wcsncat,snprintf,vsnprintf,swprintf,vswprintf,_snprintf,sprintf_s,strcpy_s,strcat_s,wcscpy_s,fgets,fgetws,getcwd,strftime", "", "", "Argument[0]", "text-buffer", "ai-manual"]
      - [",std", "", true, "memcpy,mempcpy,memmove,memcmp,bcopy,bcmp,memset,memchr,read,pread,write,pwrite,recv,recvfrom,send,sendto,strncpy,stpncpy,strlcpy,strncat,strlcat,__builtin_memcpy,__builtin_memmove,__builtin_memset", "", "", "Argument[2]", "size", "ai-manual"]
      - [",std", "", true, "bzero,explicit_bzero,snprintf,vsnprintf,_snprintf,sprintf_s,strcpy_s,strcat_s,fgets,getcwd,strftime", "", "", "Argument[1]", "size", "ai-manual"]
      - [",std", "", true, "fread,fwrite", "", "", "Argument[1..2]", "size", "ai-manual"]
      - [",std", "", true, "wmemcpy,wmemmove,wmemcmp,wmemset,wcsncpy,wcsncat", "", "", "Argument[2]", "wide-size", "ai-manual"]
      - [",std", "", true, "swprintf,vswprintf,wcscpy_s,fgetws", "", "", "Argument[1]", "wide-size", "ai-manual"]
      - [",std", "", true, "strcpy,stpcpy,strcat,wcscpy,wcscat,strcmp,strcasecmp,strstr,wcscmp", "", "", "Argument[0..1]", "terminated", "ai-manual"]
      - [",std", "", true, "strlen,wcslen,strdup,wcsdup,strchr,strrchr,puts,fputs,atoi,sprintf,vsprintf,strncat,fopen,system", "", "", "Argument[0]", "terminated", "ai-manual"]
      - [",std", "", true, "strlen,wcslen", "", "", "ReturnValue", "text-length", "ai-manual"]
      - [",std", "", true, "strlen,wcslen,strnlen,strcmp,strncmp,memcmp,abs,labs,llabs,tolower,toupper,ntohl,ntohs,htonl,htons", "", "", "ReturnValue", "pure", "ai-manual"]
      - [",std", "", true, "strcmp,strcasecmp,wcscmp", "", "", "ReturnValue", "compares-text", "ai-manual"]
      - [",std", "", true, "gets", "", "", "ReturnValue", "always-overflows", "ai-manual"]
      - [",std", "", true, "execl,execle,execlp", "", "", "ReturnValue", "runs-arguments", "ai-manual"]
      - [",std", "", true, "strstr,wcsstr", "", "", "ReturnValue", "finds-text", "ai-manual"]
      - [",std", "", true, "strncmp,wcsncmp", "", "", "ReturnValue", "compares-start", "ai-manual"]
      - [",std", "", true, "realpath,canonicalize_file_name", "", "", "ReturnValue", "normalised-path", "ai-manual"]
      - [",std", "", true, "realpath", "", "", "Argument[1]", "normalised-path", "ai-manual"]
      - [",std", "", true, "g_malloc,g_malloc0,g_strdup,kmalloc,kzalloc,xmalloc,xstrdup", "", "", "ReturnValue", "allocation", "ai-manual"]
      - [",std", "", true, "g_free,kfree", "", "", "Argument[0]", "deallocation", "ai-manual"]
      - [",std", "", true, "abs,labs,llabs,imaxabs", "", "", "ReturnValue", "magnitude", "ai-manual"]
