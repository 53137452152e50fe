/* A CGI program that packs a report. It has flaws on purpose. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct request {
  char *name;
};

static void read_request(struct request *request) {
  const char *query = getenv("QUERY_STRING");
  request->name = malloc(strlen(query));
  strcpy(request->name, query);
}

int main(void) {
  struct request request;
  char command[256];
  read_request(&request);
  snprintf(command, sizeof command, "gzip -c /srv/reports/%s", request.name);
  return system(command);
}
