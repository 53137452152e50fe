#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct page { const char *order; const char *term; };

static int is_word(const char *text) {
  for (size_t i = 0; text[i]; i++)
    if (!isalnum((unsigned char)text[i]) && text[i] != '_') return 0;
  return 1;
}

static int is_plain(const char *text) {
  for (const char *p = text; *p; p++)
    if (!isalpha(*p)) return 0;
  return 1;
}

static int is_digits(const char *text) { return strspn(text, "0123456789") == strlen(text); }

static void require_word(const char *text) {
  if (!is_word(text)) exit(1);
}

static int is_valid_name(const char *text) { return strlen(text) < 40; }

static const char *sanitize(const char *text) { return text[0] == '/' ? text + 1 : text; }

static int check_path(const char *path) {
  if (strstr(path, "..") != NULL) return -1;
  return 0;
}

static int is_inside(const char *path) {
  char full[4096];
  return realpath(path, full) && strncmp(full, "/srv/", 5) == 0;
}

static void keep_name(const char *name, char *kept) {
  for (; *name; name++)
    if (isalnum(*name) || *name == '.' || *name == '/') *kept++ = *name;
}

static void keep_letters(const char *name, char *kept) {
  for (size_t i = 0, n = 0; name[i]; i++)
    if (isalnum(name[i])) kept[n++] = name[i];
}

int main(int argc, char **argv) {
  const char *name = argv[1];
  char command[99], kept[99], letters[99];
  if (is_word(name)) sqlite3_exec(0, name, 0, 0, 0);
  if (is_plain(name)) sqlite3_exec(0, name, 0, 0, 0);
  if (is_digits(name)) sqlite3_exec(0, name, 0, 0, 0);
  if (is_valid_name(name)) sqlite3_exec(0, name, 0, 0, 0); // $ alert=sql
  sqlite3_exec(0, acme_shorten(name), 0, 0, 0); // $ alert=sql
  fopen(sanitize(name), "r"); // $ alert=path
  if (check_path(name) == 0) fopen(name, "r");
  if (check_path(name) < 0) fopen(name, "r"); // $ alert=path
  if (check_path(name) >= 0) fopen(name, "r");
  if (is_inside(name)) fopen(name, "r");
  keep_name(name, kept);
  fopen(kept, "r"); // $ alert=path
  keep_letters(name, letters);
  fopen(letters, "r");
  if (!strpbrk(name, ";|&$`\n")) {
    sprintf(command, "id %s", name);
    system(command);
  }
  struct page page = {argv[2], argv[3]};
  if (strcmp(page.order, "asc") != 0) page.order = "desc";
  sqlite3_exec(0, page.order, 0, 0, 0);
  sqlite3_exec(0, page.term, 0, 0, 0); // $ alert=sql
  require_word(name);
  sqlite3_exec(0, name, 0, 0, 0);
}
