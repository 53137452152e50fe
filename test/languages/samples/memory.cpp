#include <cstdio>
#include <cstdlib>
#include <cstring>

struct Node { Node *next; char name[8]; char *note; };

static void discard(Node *node) { free(node); }
static void *reserve(size_t size) { return malloc(size); }
static void renew(Node *node) { node->note = strdup(""); }

void released(Node *list, Node *other, Node *third) {
  for (Node *next; list; list = next) {
    next = list->next;
    free(list);
  }
  discard(other);
  other->next = 0; // $ use-after-free
  free(third->note);
  puts(third->note); // $ use-after-free
  renew(third);
  puts(third->note);
  free(third->note);
  free(third->note); // $ double-free
}

void families() {
  discard(new Node); // $ new-free-mismatch
  delete (Node *)reserve(sizeof(Node)); // $ new-free-mismatch
  discard((Node *)reserve(sizeof(Node)));
}

void buffers(Node *node, const char *text) {
  char *heap = new char[4];
  memset(heap + 1, 0, 4); // $ overflow-buffer
  memset(heap + 1, 0, 3);
  node->name[8] = 0; // $ overflow-buffer
  char *end = &node->name[8];
  snprintf(node->name, sizeof *node, "%s", text); // $ badly-bounded-write
  strcpy((char *)reserve(strlen(text)), text); // $ no-space-for-terminator
  memcpy(reserve(strlen(text)), text, strlen(text));
  printf("%*d %% %s", 1, 2); // $ wrong-number-format-arguments
  printf("%2$d %1$d", 1, 2);
}

char *addresses(int which) {
  static char kept[8];
  Node local;
  if (which) return kept;
  return local.name + 1; // $ return-stack-allocated-memory
}

void replaced(Node *node, bool wanted) {
  if (wanted) {
    char *old = node->note;
    node->note = strdup(old);
    free(old);
    puts(old); // $ use-after-free
  }
  free(node->note);
}
