package shop;

interface Priced {
  Integer price(int count);
}

class Uses implements Priced {
  String name;

  public Integer price(int count) {
    return name.length() + count;
  }
}
