package calls;

import static calls.Marks.*;

import java.util.*;

class Memory {
  static class Box {
    String text;
    void setText(String text) { this.text = text; }
    String getText() { return text; }
    Box self() { return this; }
  }

  static void fill(Box box) { box.text = source(); }

  void order() {
    Box box = new Box();
    sink(box.text);
    box.text = source();
    sink(box.text); // $ value
    box.text = "fixed";
    sink(box.text);
    box.setText(source());
    sink(box.getText()); // $ value
    box.setText("fixed");
    sink(box.getText());
  }

  void aliases(Box a, Box b, Box c) {
    Box same = a;
    same.text = source();
    sink(a.text); // $ value
    b.self().text = source();
    sink(b.text); // $ value
    sink(c.text);
    fill(c);
    sink(c.text); // $ value
  }

  void collections(Map<String, String> map, List<String> list) {
    map.put("a", source());
    sink(map.get("a")); // $ value
    map.put("a", "fixed");
    sink(map.get("a"));
    map.put("b", source());
    sink(map.remove("b")); // $ value
    sink(map.get("b"));
    list.add(source());
    sink(list.get(0)); // $ value
    list.clear();
    sink(list.get(0));
  }
}
