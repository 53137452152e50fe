typedef unsigned char byte;
typedef byte octet;
typedef const octet fixed;

void parameters(octet plain, unsigned char unnamed, volatile byte changing, fixed constant, octet &reference,
                const decltype(plain) &constantReference, fixed *const pointer) {}

namespace outer {
struct Record { char tag; long value; short parts[3]; };
signed int number = 1 + sizeof(Record);
char text[] = "abcd";
Record record;
short *address = &record.parts[1] + 1;
int *moving = new int;
auto promoted = 'a' + (short)1;
auto widened = 1u + 1l;

int decays(const char names[], int call(void)) {
  struct Local { int get() const { return 1; } };
  return [](int x) { return x; }(Local().get());
}
}
