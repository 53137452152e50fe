/* The C library. Stands for: assert.h ctype.h errno.h float.h inttypes.h iso646.h limits.h locale.h math.h setjmp.h
   signal.h stdarg.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h wchar.h wctype.h malloc.h alloca.h */
#ifndef QUERN_C_H
#define QUERN_C_H
#ifdef __cplusplus
#define NULL nullptr
#else
#define NULL ((void *)0)
#define bool _Bool
#define true 1
#define false 0
#endif
#define assert(test) ((test) ? (void)0 : abort())
#define offsetof __builtin_offsetof
#define va_arg __builtin_va_arg
#define va_start(list, last) __builtin_va_start(&list)
#define va_copy(to, from) ((to) = (from))
#define va_end(list) ((void)0)
#define EOF (-1)
#define BUFSIZ 8192
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define PATH_MAX 4096
#define CHAR_BIT 8
#define SCHAR_MIN (-128)
#define SCHAR_MAX 127
#define CHAR_MIN (-128)
#define CHAR_MAX 127
#define UCHAR_MAX 255
#define SHRT_MIN (-32768)
#define SHRT_MAX 32767
#define USHRT_MAX 65535
#define INT_MAX 2147483647
#define INT_MIN (-INT_MAX - 1)
#define UINT_MAX 4294967295U
#define LONG_MAX 9223372036854775807L
#define LONG_MIN (-LONG_MAX - 1)
#define ULONG_MAX 18446744073709551615UL
#define LLONG_MAX 9223372036854775807LL
#define LLONG_MIN (-LLONG_MAX - 1)
#define ULLONG_MAX 18446744073709551615ULL
#define INT8_MIN SCHAR_MIN
#define INT8_MAX SCHAR_MAX
#define UINT8_MAX UCHAR_MAX
#define INT16_MIN SHRT_MIN
#define INT16_MAX SHRT_MAX
#define UINT16_MAX USHRT_MAX
#define INT32_MIN INT_MIN
#define INT32_MAX INT_MAX
#define UINT32_MAX UINT_MAX
#define INT64_MIN LONG_MIN
#define INT64_MAX LONG_MAX
#define UINT64_MAX ULONG_MAX
#define SIZE_MAX ULONG_MAX
#define SSIZE_MAX LONG_MAX
#define INT64_C(number) number##L
#define UINT64_C(number) number##UL
#define PRId32 "d"
#define PRIu32 "u"
#define PRIx32 "x"
#define PRId64 "ld"
#define PRIu64 "lu"
#define PRIx64 "lx"

typedef unsigned long size_t, uintptr_t, uintmax_t, uint64_t;
typedef long ssize_t, ptrdiff_t, intptr_t, intmax_t, int64_t, time_t, clock_t;
typedef int int32_t, sig_atomic_t;
typedef unsigned uint32_t, wint_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef __builtin_va_list va_list;
typedef struct _IO_FILE FILE;
typedef long jmp_buf[25];
#ifndef __cplusplus
typedef int wchar_t;
#endif
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; long tm_gmtoff; const char *tm_zone; };
struct timespec { time_t tv_sec; long tv_nsec; };

extern int errno;
extern FILE *stdin, *stdout, *stderr;

void *malloc(size_t), *calloc(size_t, size_t), *realloc(void *, size_t), *aligned_alloc(size_t, size_t), *alloca(size_t);
void free(void *), exit(int), abort(void), srand(unsigned), perror(const char *);
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
int system(const char *), rand(void), abs(int), atoi(const char *), remove(const char *), rename(const char *, const char *);
long atol(const char *), labs(long), strtol(const char *, char **, int), ftell(FILE *);
long long atoll(const char *), strtoll(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
unsigned long long strtoull(const char *, char **, int);
double atof(const char *), strtod(const char *, char **), fabs(double), floor(double), ceil(double), sqrt(double), pow(double, double);
char *getenv(const char *), *strerror(int);

__attribute__((pure)) size_t strlen(const char *), strnlen(const char *, size_t), wcslen(const wchar_t *), strspn(const char *, const char *), strcspn(const char *, const char *);
__attribute__((pure)) int strcmp(const char *, const char *), strncmp(const char *, const char *, size_t), memcmp(const void *, const void *, size_t);
__attribute__((pure)) int isalpha(int), isdigit(int), isalnum(int), isspace(int), isupper(int), islower(int), isxdigit(int), isprint(int), tolower(int), toupper(int);
char *strcpy(char *, const char *), *strncpy(char *, const char *, size_t), *strcat(char *, const char *), *strncat(char *, const char *, size_t);
char *strdup(const char *), *strndup(const char *, size_t), *strchr(const char *, int), *strrchr(const char *, int), *strstr(const char *, const char *), *strpbrk(const char *, const char *), *strtok(char *, const char *);
wchar_t *wcscpy(wchar_t *, const wchar_t *), *wcsncpy(wchar_t *, const wchar_t *, size_t), *wcscat(wchar_t *, const wchar_t *), *wcsncat(wchar_t *, const wchar_t *, size_t);
void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t), *memset(void *, int, size_t), *memchr(const void *, int, size_t);

FILE *fopen(const char *, const char *), *freopen(const char *, const char *, FILE *);
int fclose(FILE *), fflush(FILE *), feof(FILE *), fseek(FILE *, long, int), fgetc(FILE *), getc(FILE *), getchar(void), putchar(int), fputc(int, FILE *), puts(const char *), fputs(const char *, FILE *);
char *fgets(char *, int, FILE *), *gets(char *);
size_t fread(void *, size_t, size_t, FILE *), fwrite(const void *, size_t, size_t, FILE *), strftime(char *, size_t, const char *, const struct tm *);
int printf(const char *, ...), fprintf(FILE *, const char *, ...), sprintf(char *, const char *, ...), snprintf(char *, size_t, const char *, ...);
int vprintf(const char *, va_list), vfprintf(FILE *, const char *, va_list), vsprintf(char *, const char *, va_list), vsnprintf(char *, size_t, const char *, va_list);
int scanf(const char *, ...), fscanf(FILE *, const char *, ...), sscanf(const char *, const char *, ...);
time_t time(time_t *), mktime(struct tm *);
struct tm *localtime(const time_t *), *gmtime(const time_t *);
#endif
