/* POSIX. Stands for: unistd.h fcntl.h dirent.h dlfcn.h getopt.h glob.h grp.h libgen.h netdb.h poll.h pthread.h pwd.h sched.h
   strings.h syslog.h termios.h arpa/inet.h netinet/in.h netinet/tcp.h sys/ioctl.h sys/mman.h sys/param.h sys/resource.h
   sys/select.h sys/socket.h sys/stat.h sys/time.h sys/types.h sys/uio.h sys/un.h sys/wait.h */
#ifndef QUERN_POSIX_H
#define QUERN_POSIX_H
#include <stdlib.h>
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

typedef long off_t, suseconds_t;
typedef int pid_t;
typedef unsigned uid_t, gid_t, mode_t, socklen_t, in_addr_t, u_int;
typedef unsigned long ino_t, dev_t, pthread_t, u_long;
typedef unsigned short in_port_t, sa_family_t, u_short;
typedef unsigned char u_char;
typedef struct __dirstream DIR;
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
struct iovec { void *iov_base; size_t iov_len; };
struct dirent { ino_t d_ino; off_t d_off; unsigned short d_reclen; unsigned char d_type; char d_name[256]; };
struct sockaddr { sa_family_t sa_family; char sa_data[14]; };
struct in_addr { in_addr_t s_addr; };
struct sockaddr_in { sa_family_t sin_family; in_port_t sin_port; struct in_addr sin_addr; unsigned char sin_zero[8]; };
struct sockaddr_un { sa_family_t sun_family; char sun_path[108]; };

extern char *optarg, **environ;
extern int optind;

int open(const char *, int, ...), creat(const char *, mode_t), close(int), unlink(const char *), access(const char *, int), chdir(const char *), mkdir(const char *, mode_t), rmdir(const char *);
ssize_t read(int, void *, size_t), pread(int, void *, size_t, off_t), write(int, const void *, size_t), getline(char **, size_t *, FILE *), readlink(const char *, char *, size_t);
ssize_t recv(int, void *, size_t, int), recvfrom(int, void *, size_t, int, struct sockaddr *, socklen_t *), send(int, const void *, size_t, int);
int socket(int, int, int), accept(int, struct sockaddr *, socklen_t *), listen(int, int);
int execl(const char *, const char *, ...), execlp(const char *, const char *, ...), execv(const char *, char *const *), execvp(const char *, char *const *), execve(const char *, char *const *, char *const *);
int strcasecmp(const char *, const char *), strncasecmp(const char *, const char *, size_t), asprintf(char **, const char *, ...), dprintf(int, const char *, ...), pclose(FILE *);
char *realpath(const char *, char *), *getcwd(char *, size_t), *basename(char *), *dirname(char *);
FILE *popen(const char *, const char *), *fdopen(int, const char *);
DIR *opendir(const char *);
struct dirent *readdir(DIR *);
void *dlopen(const char *, int), *dlsym(void *, const char *);
void syslog(int, const char *, ...), bzero(void *, size_t), _exit(int);
uint32_t ntohl(uint32_t), htonl(uint32_t);
uint16_t ntohs(uint16_t), htons(uint16_t);
pid_t fork(void), getpid(void);
#endif
