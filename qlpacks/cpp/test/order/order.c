#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static int now;

/* The times end with -1, which the macro adds. */
static int (t)(int value, ...) {
  va_list times;
  va_start(times, value);
  for (int time; (time = va_arg(times, int)) != now;)
    if (time < 0) abort();
  va_end(times);
  now++;
  return value;
}
#define t(...) t(__VA_ARGS__, -1)

static int dead(void) { abort(); }
static int never(void) { abort(); }

static void conditions(void) {
  if (t(1, 0) && t(0, 1)) dead();
  else t(0, 2);
  t(1, 3) || dead();
  t(0, 4) ? dead() : t(0, 5);
  if (0) never();
  (t(0, 6), t(0, 7));
}

static void loops(void) {
  for (int i = t(0, 0); t(i < 2, 1, 4, 7); t(i++, 3, 6)) {
    t(0, 2, 5);
    continue;
    never();
  }
  do t(0, 8);
  while (0);
  while (1) {
    if (t(1, 9)) break;
    dead();
  }
  t(0, 10);
}

static void jumps(void) {
  switch (t(2, 0)) {
  case 1:
    dead();
  case 2:
    t(0, 1);
  default:
    t(0, 2);
    goto end;
    never();
  }
  never();
end:
  ({ t(0, 3); t(0, 4); });
}

int main(void) {
  void (*tests[])(void) = { conditions, loops, jumps };
  for (int i = 0; i < 3; i++) {
    now = 0;
    tests[i]();
  }
  puts("confirmed");
}
