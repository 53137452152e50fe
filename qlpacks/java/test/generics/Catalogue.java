package shop;

import java.util.*;

interface Catalogue {
  List<? extends String> names();

  static void sort(List<int[]>[] lists, Comparator<? super Item> order, Class<?> kind) {
    lists[0].addAll(lists[1]);
    new Declared().setStock(new Declared().getStock());
  }
}
