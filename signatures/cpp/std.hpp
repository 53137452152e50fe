/* The C++ library. Stands for: algorithm any array atomic bitset cassert cctype cerrno chrono climits cmath condition_variable csignal
   cstdarg cstddef cstdint cstdio cstdlib cstring ctime cwchar deque exception filesystem fstream functional future initializer_list
   iomanip iosfwd iostream istream iterator limits list map memory mutex new numeric optional ostream queue random ratio regex set
   sstream stack stdexcept string string_view thread tuple type_traits typeinfo unordered_map unordered_set utility variant vector */
#ifndef QUERN_STD_HPP
#define QUERN_STD_HPP
#include <stdlib.h>
#define QUERN_COLLECTION(T) \
  typedef T value_type, *iterator, *pointer, &reference; \
  typedef const T *const_iterator; \
  typedef size_t size_type; \
  size_t size() const, length() const, capacity() const, count(const T &) const; \
  bool empty() const; \
  iterator begin() const, end() const, cbegin() const, cend() const, data() const, erase(iterator); \
  T &front() const, &back() const, &top() const; \
  void clear(), reserve(size_t), resize(size_t), push_back(const T &), push_front(const T &), push(const T &), pop_back(), pop(); \
  template <class... A> void emplace(A...); \
  template <class... A> void emplace_back(A...);
#define QUERN_SEQUENCE(name) \
  template <class T> struct name { QUERN_COLLECTION(T) T &operator[](size_t), &at(size_t); iterator find(const T &) const; };
#define QUERN_MAP(name) \
  template <class K, class V> struct name { typedef pair<K, V> entry; QUERN_COLLECTION(entry) V &operator[](const K &), &at(const K &); iterator find(const K &) const; };
#define QUERN_POINTER(name) template <class T> struct name { T *get() const, *release(), *operator->() const, &operator*() const, &value() const; };

namespace std {
using ::size_t; using ::ptrdiff_t; using ::int8_t; using ::uint8_t; using ::int16_t; using ::uint16_t; using ::int32_t;
using ::uint32_t; using ::int64_t; using ::uint64_t; using ::intptr_t; using ::uintptr_t; using ::FILE; using ::time_t;
using ::malloc; using ::calloc; using ::realloc; using ::free; using ::exit; using ::abort; using ::system; using ::getenv;
using ::atoi; using ::strtol; using ::strtoul; using ::strlen; using ::strcmp; using ::strcpy; using ::strncpy; using ::strcat;
using ::strncat; using ::memcpy; using ::memmove; using ::memset; using ::memcmp; using ::fopen; using ::fgets; using ::fread;
using ::printf; using ::fprintf; using ::sprintf; using ::snprintf; using ::scanf; using ::sscanf;

template <class A, class B> struct pair { A first; B second; };
template <class C> struct basic_string {
  QUERN_COLLECTION(C)
  basic_string();
  basic_string(const C *);
  basic_string(const C *, size_t);
  basic_string(const basic_string &);
  static const size_t npos = -1;
  const C *c_str() const;
  C &operator[](size_t), &at(size_t);
  basic_string substr(size_t = 0, size_t = npos) const;
  template <class T> basic_string &operator+=(const T &);
  template <class T> basic_string &append(const T &);
  template <class T> size_t find(const T &, size_t = 0) const;
};
typedef basic_string<char> string, string_view;
typedef basic_string<wchar_t> wstring;
template <class C, class T> basic_string<C> operator+(const basic_string<C> &, const T &);
template <class C> basic_string<C> operator+(const C *, const basic_string<C> &);
template <class T> string to_string(T);
int stoi(const string &);
long stol(const string &);
unsigned long stoul(const string &);

QUERN_SEQUENCE(vector) QUERN_SEQUENCE(deque) QUERN_SEQUENCE(list) QUERN_SEQUENCE(set) QUERN_SEQUENCE(unordered_set)
QUERN_SEQUENCE(queue) QUERN_SEQUENCE(stack) QUERN_SEQUENCE(initializer_list)
QUERN_MAP(map) QUERN_MAP(unordered_map) QUERN_MAP(multimap)
QUERN_POINTER(unique_ptr) QUERN_POINTER(shared_ptr) QUERN_POINTER(optional)
template <class T, size_t N> struct array { QUERN_COLLECTION(T) T &operator[](size_t), &at(size_t); };
template <class F> struct function;
struct thread { template <class... A> thread(A...); void join(), detach(); };
typedef thread jthread;
template <class T> struct future { T get(); };
template <class T> struct promise { future<T> get_future(); void set_value(const T &); };
template <class T> unique_ptr<T> make_unique(...);
template <class T> shared_ptr<T> make_shared(...);
template <class T> T move(const T &);
template <class T> T forward(const T &);
template <class T> T min(const T &, const T &);
template <class T> T max(const T &, const T &);
template <class T> void swap(T &, T &);

template <class C> struct basic_ostream { template <class T> basic_ostream &operator<<(const T &); };
template <class C> struct basic_istream { template <class T> basic_istream &operator>>(T &); basic_istream &read(C *, long), &getline(C *, long); };
template <class C> struct basic_stringstream : basic_ostream<C>, basic_istream<C> { basic_stringstream(); basic_stringstream(const string &); string str() const; };
template <class C> struct basic_fstream : basic_ostream<C>, basic_istream<C> {
  basic_fstream();
  template <class P> basic_fstream(const P &, int = 0);
  template <class P> void open(const P &, int = 0);
};
typedef basic_ostream<char> ostream;
typedef basic_istream<char> istream;
typedef basic_stringstream<char> stringstream, ostringstream, istringstream;
typedef basic_fstream<char> fstream, ofstream, ifstream;
extern ostream cout, cerr, clog;
extern istream cin;
istream &getline(istream &, string &, char = '\n');
struct exception { virtual const char *what() const; };
struct logic_error : exception { logic_error(const string &); logic_error(const char *); };
struct runtime_error : exception { runtime_error(const string &); runtime_error(const char *); };
struct invalid_argument : logic_error { invalid_argument(const string &); invalid_argument(const char *); };
struct domain_error : logic_error { domain_error(const string &); domain_error(const char *); };
struct length_error : logic_error { length_error(const string &); length_error(const char *); };
struct out_of_range : logic_error { out_of_range(const string &); out_of_range(const char *); };
struct range_error : runtime_error { range_error(const string &); range_error(const char *); };
struct overflow_error : runtime_error { overflow_error(const string &); overflow_error(const char *); };
struct underflow_error : runtime_error { underflow_error(const string &); underflow_error(const char *); };
}
#endif
