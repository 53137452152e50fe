struct halves { int low, high; };
void escape(int *);

int overlaps(struct halves given, int flag) {
  struct halves own = given;
  int open = 0;
  escape(&open);
  own.low = 1;
  do {
    if (flag) flag = own.high;
  } while (0);
  return own.low + open + flag;
}
