package calls;

import static calls.Marks.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;
import reactor.core.publisher.Mono;

class Pipelines {
  void composed() {
    Function<String, String> trim = s -> s.trim();
    Function<String, String> quote = s -> "'" + s + "'";
    Function<String, String> drop = s -> "fixed";
    sink(trim.andThen(quote).apply(source())); // $ taint
    sink(drop.apply(source()));
    Consumer<String> first = s -> {};
    Consumer<String> second = s -> sink(s); // $ value
    first.andThen(second).accept(source());
  }

  static Supplier<String> later(String s) { return () -> s; }
  static Function<String, String> prefixing(String prefix) { return s -> prefix + s; }

  void factories() {
    sink(later(source()).get()); // $ value
    sink(prefixing("a").apply(source())); // $ taint
    Function<String, Function<String, String>> curried = a -> b -> a + b;
    sink(curried.apply(source()).apply("x")); // $ taint
  }

  static <T> T retry(Callable<T> work) throws Exception {
    for (int i = 0; i < 2; i++) { try { return work.call(); } catch (IllegalStateException e) {} }
    return work.call();
  }

  static <T> T timed(Callable<T> work) throws Exception { return retry(work); }

  void retried() throws Exception {
    String s = source();
    sink(timed(() -> s)); // $ value
    sink(timed(() -> "fixed"));
    sink(retry(new Callable<String>() { public String call() { return s; } })); // $ value
    sink(retry(new Callable<String>() { public String call() { return "fixed"; } }));
  }

  interface Visitor { void visit(String s); }
  static class Loud implements Visitor { public void visit(String s) { sink(s); } } // $ value
  static class Calm implements Visitor { public void visit(String s) { sink(s); } }
  static void walk(String s, Visitor visitor) { visitor.visit(s); }

  void visitors() {
    walk(source(), new Loud());
    walk("fixed", new Calm());
  }

  interface Writer { void write(String s); }
  static class Raw implements Writer { public void write(String s) { sink(s); } } // $ value
  static class Logged implements Writer { public void write(String s) { sink(s); } }
  static class Export {
    private final Writer writer;
    Export(Writer writer) { this.writer = writer; }
    void run(String s) { writer.write(s); }
  }

  void injected() {
    new Export(new Raw()).run(source());
    new Export(new Logged()).run("fixed");
  }

  record Query(String text) {}
  static class Named { final String name; Named(String name) { this.name = name; } String name() { return name; } }

  void references() {
    Function<String, Query> make = Query::new;
    sink(make.apply(source()).text()); // $ value
    Stream.of(source()).map(Named::new).map(Named::name).forEach(s -> sink(s)); // $ value
    Supplier<String> bound = new Named(source())::name;
    sink(bound.get()); // $ value
    Map<String, String> map = new HashMap<>();
    map.put("a", source());
    map.forEach((k, v) -> sink(v)); // $ value
    Stream.of("a").flatMap(x -> Stream.of(source())).forEach(s -> sink(s)); // $ value
    sink(Stream.of(source()).reduce("", (a, b) -> a + b)); // $ taint
  }

  enum Mode {
    RUN { void apply(String s) { sink(s); } }, // $ value
    SKIP { void apply(String s) {} };
    abstract void apply(String s);
  }

  enum Format {
    PLAIN(s -> s);
    final UnaryOperator<String> render;
    Format(UnaryOperator<String> render) { this.render = render; }
  }

  void enums(String name) {
    Mode.valueOf(name).apply(source());
    sink(Format.valueOf(name).render.apply(source())); // $ value
  }

  static class Worker extends Thread {
    private final String job;
    Worker(String job) { this.job = job; }
    @Override public void run() { sink(job); } // $ value
  }

  static class Reminder extends TimerTask {
    private final String text;
    Reminder(String text) { this.text = text; }
    @Override public void run() { sink(text); } // $ value
  }

  static class Fetch implements Callable<String> {
    private final String url;
    Fetch(String url) { this.url = url; }
    public String call() { return url; }
  }

  void threads(ExecutorService pool, ScheduledExecutorService clock) throws Exception {
    new Worker(source()).start();
    new Timer().schedule(new Reminder(source()), 10);
    sink(pool.submit(new Fetch(source())).get()); // $ value
    String s = source();
    FutureTask<String> task = new FutureTask<>(() -> s);
    sink(task.get()); // $ value
    CompletableFuture<String> promise = new CompletableFuture<>();
    pool.execute(() -> promise.complete(s));
    sink(promise.get()); // $ value
    clock.schedule(() -> sink(s), 1, TimeUnit.SECONDS); // $ value
  }

  void batches(ExecutorService pool, CompletionService<String> done) throws Exception {
    String s = source();
    List<Callable<String>> all = List.of(() -> s);
    for (Future<String> f : pool.invokeAll(all)) sink(f.get()); // $ value
    done.submit(() -> s);
    sink(done.take().get()); // $ value
    Stream.of(CompletableFuture.completedFuture(s)).map(CompletableFuture::join).forEach(t -> sink(t)); // $ value
    Mono.just(s).map(t -> t).subscribe(t -> sink(t)); // $ value
    CompletableFuture.runAsync(() -> fail(s)).handle((result, e) -> {
      sink(result);
      sink(e.getMessage()); // $ taint
      return result;
    });
  }

  static void fail(String s) { throw new IllegalArgumentException(s); }

  void failedFutures(ExecutorService pool) throws Exception {
    String s = source();
    CompletableFuture.runAsync(() -> fail(s)).exceptionally(e -> { sink(e.getMessage()); return null; }); // $ taint
    try { pool.submit(() -> fail(s)).get(); } catch (ExecutionException e) { sink(e.getCause().getMessage()); } // $ taint
  }

  interface Listener { void saved(String name); void deleted(String name); }
  static class Bus {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    void add(Listener l) { listeners.add(l); }
    void save(String name) { for (Listener l : listeners) l.saved(name); }
  }

  void observers(Bus bus) {
    bus.add(new Listener() {
      public void saved(String name) { sink(name); } // $ value
      public void deleted(String name) { sink(name); }
    });
    bus.save(source());
  }

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  void enqueue() { String s = source(); tasks.add(() -> sink(s)); } // $ value
  void drain() { tasks.poll().run(); }

  static abstract class Report {
    final void render(String s) { write(header() + s); }
    abstract void write(String s);
    String header() { return ""; }
  }
  static class Html extends Report { void write(String s) { sink(s); } } // $ taint
  static class Text extends Report { void write(String s) { sink(s); } }

  void templates() {
    new Html().render(source());
    new Text().render("fixed");
  }
}
