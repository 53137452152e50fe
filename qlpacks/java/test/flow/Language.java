package shop;

import static shop.Probe.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.Collectors;

class Probe {
  static native String source();

  static native void sink(Object value);

  static native boolean safe(String value);
}

sealed interface Shape permits Label, Count {}

record Label(String text, String colour) implements Shape {}

record Count(int value) implements Shape {}

interface Channel {
  void send(String text);
}

class Loud implements Channel {
  public void send(String text) {
    sink(text); // $ value
  }
}

class Quiet implements Channel {
  public void send(String text) {
    sink(text);
  }
}

class Box<T> {
  private T item;

  Box(T item) {
    this.item = item;
  }

  T get() {
    return item;
  }
}

class Language {
  private static final Set<String> COLUMNS = Set.of("name", "price");

  String pick(String text) {
    return text;
  }

  String pick(StringBuilder text) {
    return "";
  }

  void overloads() {
    sink(pick(source())); // $ value
    sink(pick(new StringBuilder(source())));
    sink(pick("fixed"));
  }

  void dispatch(Loud loud, Quiet quiet) {
    var channel = loud;
    channel.send(source());
    quiet.send("fixed");
  }

  void generics() {
    var box = new Box<>(source());
    sink(box.get()); // $ value
    sink(box.get().trim()); // $ taint
    sink(box.get().length());
    sink(new Box<>("fixed").get());
  }

  void patterns() {
    Shape shape = new Label(source(), "red");
    if (shape instanceof Label(String text, String colour)) {
      sink(text); // $ value
      sink(colour);
    }
    String shown =
        switch (shape) {
          case Label label when label.text() != null -> label.text();
          default -> {
            yield "none";
          }
        };
    sink(shown); // $ value
  }

  void lambdas() {
    Function<String, String> same = text -> text;
    sink(same.apply(source())); // $ value
    List.of(source()).forEach(item -> sink(item)); // $ value
    sink(List.of(source()).stream().map(String::trim).collect(Collectors.joining())); // $ taint
    sink(Optional.of(source()).map(this::pick).orElse("")); // $ value
  }

  void anonymous() {
    String captured = source();
    new Runnable() {
      public void run() {
        sink(captured); // $ value
      }
    }.run();
  }

  void collections() {
    Map<String, String> map = new HashMap<>();
    map.put("bad", source());
    map.put("good", "fixed");
    sink(map.get("bad")); // $ value
    sink(map.get("good"));
    List<String> list = new ArrayList<>();
    list.add("fixed");
    list.add(source());
    sink(list.get(0));
    sink(list.get(1)); // $ value
    for (String item : new String[] {source()}) sink(item); // $ value
    sink(new StringBuilder().append("a").append(source()).toString()); // $ taint
  }

  void constants() {
    int limit = 3;
    sink(limit * 2 > 10 ? source() : "fixed");
    sink(limit * 4 > 10 ? source() : "fixed"); // $ value
  }

  static void check(String text) {
    if (!safe(text)) throw new IllegalArgumentException();
  }

  void guards() {
    String text = source();
    if (safe(text)) sink(text);
    if (COLUMNS.contains(text)) sink(text + "");
    sink(text); // $ value
    check(text);
    sink(text);
  }

  void resources() throws Exception {
    try (var reader = new java.io.StringReader(source())) {
      sink(reader); // $ taint
    } finally {
      sink("""
          fixed""");
    }
  }

  void intoKotlin() {
    sink(new Order(source(), "fixed").getNote()); // $ value
    sink(new Order(source(), "fixed").getCode());
    sink(OrdersKt.shout(source())); // $ taint
    sink(Registry.echo(source())); // $ value
    sink(OrdersKt.wrap(source())); // $ taint
  }
}
