function logged(given) {
  return function (...args) {
    return given.apply(this, args);
  };
}

const guarded = (given) => async (text) => given(text);
const discarding = (given) => (text) => given("fixed");
const withConnection = (given) => (...args) => given("connection", ...args);

function timed(target, name, descriptor) {
  const original = descriptor.value;
  descriptor.value = function (...args) {
    return original.call(this, ...args);
  };
}

class Service {
  @timed
  givenData(text) {
    sink(text); // $ value
  }

  @timed
  givenNone(text) {
    sink(text);
  }
}

function eachWrappingIsApart() {
  const echo = logged((text) => text);
  const fixed = logged((text) => "fixed");
  sink(echo(source())); // $ value
  sink(fixed(source()));
  guarded((text) => sink(text))(source()); // $ value
  guarded((text) => sink(text))("fixed");
  logged(guarded((text) => sink(text)))(source()); // $ value
  logged(guarded((text) => sink(text)))("fixed");
  discarding((text) => sink(text))(source());
  withConnection((connection, text) => {
    sink(connection);
    sink(text); // $ value
  })(source());
  new Service().givenData(source());
  new Service().givenNone("fixed");
}

function bound(first, second) {
  sink(this.name); // $ value
  sink(first);
  sink(second); // $ value
}

function applied(first, second) {
  sink(first);
  sink(second); // $ value
}

function called(first) {
  sink(this.name); // $ value
  sink(first);
}

function bindApplyAndCall() {
  bound.bind({ name: source() }, "fixed")(source());
  applied.apply(null, ["fixed", source()]);
  called.call({ name: source() }, "fixed");
}
