/* What a compiler for 64-bit Linux defines before it reads a file. */
#define __STDC__ 1
#define __GNUC__ 13
#define __GNUC_MINOR__ 0
#define __linux__ 1
#define __unix__ 1
#define __x86_64__ 1
#define __LP64__ 1
#define __CHAR_BIT__ 8
#define __SIZEOF_POINTER__ 8
#define __SIZE_TYPE__ unsigned long
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ 1234
#define __DATE__ "Jan  1 1970"
#define __TIME__ "00:00:00"
#define __extension__
#define __restrict
#define __restrict__
#define __inline inline
#define __inline__ inline
#define __forceinline inline
#define __const const
#define __signed__ signed
#define __volatile__ volatile
#define __cdecl
#define __stdcall
#define __fastcall
#define _Pragma(text)
typedef char *__builtin_va_list;
