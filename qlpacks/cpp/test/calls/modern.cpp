#include <algorithm>
#include <functional>
#include <future>
#include <map>
#include <memory>
#include <queue>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

const char *source();
void sink(const char *);

namespace modern {
using Handler = std::function<void(const char *)>;

class Router {
  std::map<std::string, Handler> routes;
  std::vector<Handler> listeners;
  Handler fallback;

public:
  void add(const std::string &path, Handler h) { routes[path] = std::move(h); }
  void listen(Handler h) { listeners.push_back(h); }
  void otherwise(Handler h) { fallback = h; }
  void serve(const std::string &path, const char *body) {
    auto it = routes.find(path);
    if (it != routes.end()) it->second(body);
    else fallback(body);
    for (auto &l : listeners) l(body);
  }
};

struct Page {
  void show(const char *s) { sink(s); } // $ value
  void work(const char *s) { sink(s); } // $ value
};
struct Functor { void operator()(const char *s) const { sink(s); } }; // $ value
static void threaded(const char *s) { sink(s); } // $ value
static const char *same(const char *s) { return s; }
template <typename F> const char *with(F f, const char *s) { return f(s); }

void functions(Router &router, Page &page) {
  router.add("/a", [](const char *s) { sink(s); }); // $ value
  router.listen([](const char *s) { sink(s); }); // $ value
  router.otherwise(std::bind(&Page::show, &page, std::placeholders::_1));
  router.serve("/a", source());
  Functor functor;
  functor(source());
  sink(with([](const char *s) { return s; }, source())); // $ value
  sink(with([](const char *) { return "fixed"; }, source()));
  std::thread first(threaded, source());
  std::thread second(&Page::work, &page, source());
  sink(std::async(std::launch::async, same, source()).get()); // $ taint
  std::promise<const char *> promise;
  auto future = promise.get_future();
  promise.set_value(source());
  sink(future.get()); // $ value
  std::vector<const char *> all{source()};
  std::for_each(all.begin(), all.end(), [](const char *s) { sink(s); }); // $ value
  const char *out = "";
  auto fill = [&] { out = source(); };
  fill();
  sink(out); // $ value
}

struct Backend { virtual void run(const char *s) = 0; };
struct Shell : Backend { void run(const char *s) override { sink(s); } }; // $ value
struct Remote : Backend { void run(const char *s) override { sink(s); } }; // $ value

class Service {
  std::shared_ptr<Backend> backend;

public:
  explicit Service(std::shared_ptr<Backend> b) : backend(std::move(b)) {}
  void handle() { backend->run(source()); }
};

void dispatch() {
  std::unique_ptr<Backend> own = std::make_unique<Shell>();
  own->run(source());
  Service service(std::make_shared<Remote>());
  service.handle();
}

struct Own : std::exception {
  const char *text;
  explicit Own(const char *s) : text(s) {}
  const char *what() const noexcept override { return text; }
};
static void own(const char *s) { throw Own(s); }
static void invalid(const char *s) { throw std::invalid_argument(s); }
static void again(const char *s) { try { invalid(s); } catch (...) { throw; } }

void failures() {
  try { own(source()); } catch (const std::exception &e) { sink(e.what()); } // $ value
  try { again(source()); }
  catch (const std::out_of_range &e) { sink(e.what()); }
  catch (const std::logic_error &e) { sink(e.what()); } // $ taint
  try { throw source(); } catch (const char *s) { sink(s); } // $ value
}

thread_local const char *user;
void before() { user = source(); }
void after() { sink(user); } // $ value

class Account {
  const char *name_;

public:
  void setName(const char *s) { name_ = s; }
  const char *name() const { return name_; }
  const char *&slot() { return name_; }
};

void memory(Account a, Account b, std::map<std::string, const char *> map, std::vector<const char *> list) {
  a.setName(source());
  sink(a.name()); // $ value
  a.setName("fixed");
  sink(a.name());
  Account &alias = b;
  alias.setName(source());
  sink(b.name()); // $ value
  map["a"] = source();
  sink(map["a"]); // $ value
  map.erase("a");
  sink(map["a"]);
  list.push_back(source());
  sink(list[0]); // $ value
  list.clear();
  sink(list[0]);
}
}
