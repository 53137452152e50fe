enum Level { Low, High }
enum Colour { Red = "red", Blue = "blue" }

function choose() {
  const level: Level = Level.High;
  if (level !== 1 || Colour.Red === Colour.Blue) sink(source());
  if (level === Level.High) sink(source()); // $ value
}

class Refusals {
  forbid(): never { throw new Error(); }
}

class Service {
  constructor(private refusals: Refusals) {}

  run() {
    const value = source();
    if (!safe(value)) this.refusals.forbid();
    sink(value);
  }
}
