#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <sys/socket.h>

struct connection { char buffer[512]; };

static void receive(int socket, connection *from) { recv(socket, from->buffer, 512, 0); }

void databases(int socket, void *db) {
  connection client;
  receive(socket, &client);
  sqlite3_exec(db, client.buffer, 0, 0, 0); // $ sink=sql-injection
  mysql_query(db, client.buffer); // $ sink=sql-injection
  PQexec(db, client.buffer); // $ sink=sql-injection
  PQexec(db, "SELECT 1");
}

int main(int argc, char **argv) {
  fopen(argv[1], "r"); // $ sink=path-injection
  std::string line;
  std::getline(std::cin, line);
  std::ifstream file(line); // $ sink=path-injection
  int count;
  scanf("%d", &count);
  malloc(count); // $ sink=allocation-size
  malloc(argc);
}
