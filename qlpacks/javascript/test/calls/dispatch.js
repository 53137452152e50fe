class Account {
  #name;
  #role;

  get name() {
    return this.#name;
  }

  set name(value) {
    this.#name = value;
  }

  get role() {
    return this.#role;
  }

  set role(value) {
    this.#role = "guest";
  }

  toString() {
    return this.#name;
  }
}

function accessors() {
  const account = new Account();
  account.name = source();
  account.role = source();
  sink(account.name); // $ value
  sink(account.role);
  sink(String(account)); // $ value
  const literal = {
    set title(value) {
      sink(value); // $ value
    },
  };
  literal.title = source();
  const defined = { own: "fixed" };
  Object.defineProperty(defined, "secret", { get: () => source() });
  sink(defined.secret); // $ value
}

class Shell {
  run(verb, text) {
    this[`on${verb}`](text);
  }

  onEcho(text) {
    sink(text); // $ value
  }

  help(text) {
    sink(text);
  }
}

const table = { first: (text) => sink(text) }; // $ value
const unused = { first: (text) => sink(text) };
const registry = new Map();
const hooks = [];
registry.set("second", (text) => sink(text)); // $ value
hooks.push((text) => sink(text)); // $ value

function tables(name) {
  new Shell().run(name, source());
  table[name](source());
  registry.get(name)(source());
  hooks.forEach((hook) => hook(source()));
}

const apply = (callback, value) => callback(value);
const applyTwice = (callback, value) => apply(callback, apply(callback, value));
const applyToAll = (callback, values) => values.map(callback);

function helpersKeepCallbacksApart() {
  apply((text) => sink(text), source()); // $ value
  apply((text) => sink(text), "fixed");
  sink(applyTwice((text) => text, source())); // $ value
  sink(applyTwice((text) => "fixed", source()));
  applyToAll((text) => sink(text), [source()]); // $ value
  applyToAll((text) => sink(text), ["fixed"]);
}

class Loud {
  write(text) {
    sink(text); // $ value
  }
}

class Quiet {
  write(text) {
    sink(text);
  }
}

class Reporter {
  constructor(writer) {
    this.writer = writer;
  }

  report(text) {
    this.writer.write(text);
  }
}

const writeWith = (writer, text) => writer.write(text);

function whatIsInjectedDecides() {
  new Reporter(new Loud()).report(source());
  new Reporter(new Quiet()).report("fixed");
  writeWith(new Loud(), source());
  writeWith(new Quiet(), "fixed");
}
