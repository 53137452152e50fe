package calls;

import static calls.Marks.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

class Functions {
  interface Hook { void fire(String line); }

  void ownInterface() {
    Hook hook = line -> sink(line); // $ value
    Hook idle = line -> sink(line);
    hook.fire(source());
    idle.fire("fixed");
  }

  private void second(String a, String b) {
    sink(a);
    sink(b); // $ value
  }

  void reference() {
    BiConsumer<String, String> both = this::second;
    both.accept("fixed", source());
  }

  private final Map<String, Consumer<String>> commands = new HashMap<>();
  private final Map<String, List<Hook>> hooks = new HashMap<>();

  void register() {
    commands.put("run", s -> sink(s)); // $ value
    commands.put("log", s -> sink(s));
    hooks.computeIfAbsent("save", key -> new ArrayList<>()).add(s -> sink(s)); // $ value
    hooks.computeIfAbsent("load", key -> new ArrayList<>()).add(s -> sink(s));
  }

  void tables(String name) {
    commands.get("run").accept(source());
    commands.get("log").accept("fixed");
    hooks.get("save").forEach(hook -> hook.fire(source()));
    Map<String, Hook> literal = Map.of("a", s -> {}, "b", s -> sink(s)); // $ value
    literal.get(name).fire(source());
  }

  static String apply(Function<String, String> change, String text) { return change.apply(text); }

  void helper() {
    sink(apply(s -> s, source())); // $ value
    sink(apply(s -> "fixed", source()));
    apply(s -> { sink(s); return s; }, "fixed");
  }

  void last(String s) { sink(s); } // $ taint

  void futures(ExecutorService pool) throws Exception {
    String s = source();
    CompletableFuture.supplyAsync(() -> s.trim()).thenApply(String::toLowerCase).thenAccept(this::last);
    CompletableFuture.completedFuture(s).thenApply(t -> "fixed").thenAccept(t -> sink(t));
    sink(CompletableFuture.completedFuture("a").thenCombine(CompletableFuture.completedFuture(s), (a, b) -> b).join()); // $ value
    sink(pool.submit(() -> s).get()); // $ value
    Optional.ofNullable(s).map(t -> "x" + t).ifPresent(t -> sink(t)); // $ taint
    sink(List.of(s).stream().filter(t -> !t.isEmpty()).collect(java.util.stream.Collectors.toList()).get(0)); // $ value
    new Thread(() -> sink(s)).start(); // $ value
  }

  static class Job implements Runnable {
    private final String command;
    Job(String command) { this.command = command; }
    public void run() { sink(command); } // $ value
  }

  static class Printer implements Consumer<String> {
    public void accept(String s) { sink(s); } // $ value
  }

  void objects(Executor pool, Runnable other) {
    pool.execute(new Job(source()));
    other.run();
    List.of(source()).forEach(new Printer());
  }

  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  void produce() throws Exception { queue.put(source()); }
  void consume() throws Exception { sink(queue.take()); } // $ value
}
