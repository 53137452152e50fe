#include <map>
#include <sstream>
#include <string>
#include <vector>

const char *source();
template <class T> void sink(T);

namespace shop {
struct Reader {
  virtual const char *read() { return ""; }
};

struct NetworkReader : Reader {
  const char *read() override { return source(); }
};

class Order {
  const char *note, *id;

public:
  Order(const char *note) : note(note), id("1") {}
  const char *getNote() const { return note; }
  const char *getId() const { return id; }
};

const char *pick(const char *text) { return text; }
const char *pick(int) { return ""; }
void assign(const char *&target) { target = source(); }
template <class T> T identity(T value) { return value; }
}

void classes(shop::Reader &reader) {
  sink(reader.read()); // $ value
  shop::Order order(source());
  sink(order.getNote()); // $ value
  sink(order.getId());
  sink((new shop::Order(source()))->getNote()); // $ value
}

void functions() {
  using namespace shop;
  sink(pick(source())); // $ value
  sink(pick(1));
  sink(identity(source())); // $ value
  const char *text = "";
  assign(text);
  sink(text); // $ value
  auto held = source();
  auto get = [held] { return held; };
  sink(get()); // $ value
}

void library() {
  std::string text = source();
  sink(("a" + text).c_str()); // $ taint
  std::vector<const char *> list;
  list.push_back(source());
  sink(list[0]); // $ value
  for (auto item : list) sink(item); // $ value
  std::map<int, const char *> map;
  map[1] = source();
  sink(map.at(1)); // $ value
  std::stringstream stream;
  stream << "a" << text;
  sink(stream.str()); // $ taint
}
