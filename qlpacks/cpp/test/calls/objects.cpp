#include <functional>
#include <memory>
#include <string>
#include <vector>
#include <unordered_map>
#include <queue>
#include <thread>

const char *source();
void sink(const char *);

struct Action { virtual ~Action() = default; virtual void run(const std::string &s) = 0; };
struct Shell : Action { void run(const std::string &s) override { sink(s.c_str()); } }; // $ taint
struct Fixed : Action { void run(const std::string &s) override { sink(s.c_str()); } };
class Pool { std::queue<std::function<void()>> q;
public:
  template <class F> void post(F &&f) { q.emplace(std::forward<F>(f)); }
  void work() { auto t = std::move(q.front()); q.pop(); t(); } };
class Signal { std::vector<std::function<void(const std::string &)>> slots;
public:
  void connect(std::function<void(const std::string &)> f) { slots.emplace_back(std::move(f)); }
  void operator()(const std::string &s) { for (const auto &f : slots) f(s); } };
class Cli { using Fn = void (Cli::*)(const std::string &);
  void del(const std::string &s) { sink(s.c_str()); } // $ taint
  std::unordered_map<std::string, Fn> m;
public:
  Cli() { m["d"] = &Cli::del; }
  void go(const std::string &k, const std::string &s) { (this->*m[k])(s); } };
static std::unordered_map<std::string, std::function<void(const std::string &)>> cmds = {
  {"a", [](const std::string &s) { sink(s.c_str()); }}, // $ taint
};
struct Bad : std::runtime_error { using std::runtime_error::runtime_error; };
struct Conf { std::string cmd; };
static void byValue(Conf c, const std::string &s) { c.cmd = s; }
struct Job { std::string command; explicit Job(const std::string &c) : command(c) {} std::string kind; };
void f(Pool &pool, Signal &sig, Cli &cli) {
  std::string s = source();
  std::unique_ptr<Action> a = std::make_unique<Shell>();
  a->run(s);
  std::unique_ptr<Action> b = std::make_unique<Fixed>();
  b->run("ls");
  pool.post([s] { sink(s.c_str()); }); // $ taint
  sig.connect([](const std::string &t) { sink(t.c_str()); }); // $ taint
  sig(s);
  cli.go("d", s);
  cmds.at("a")(s);
  try { throw Bad("x" + s); } catch (const Bad &e) { sink(e.what()); } // $ taint
  auto job = std::make_shared<Job>(s);
  sink(job->command.c_str()); // $ taint
  sink(job->kind.c_str());
  Conf c; c.cmd = "ls";
  Conf d = c; d.cmd = s;
  byValue(c, s);
  sink(c.cmd.c_str());
  d.cmd = "ls";
  sink(d.cmd.c_str());
}
