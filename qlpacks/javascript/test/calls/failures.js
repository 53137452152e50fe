class Refused extends Error {
  constructor(reason, code) {
    super(reason);
    this.code = code;
  }
}

function refuse(text) {
  throw new Refused(text, 403);
}

async function load(text) {
  throw new Error("missing: " + text);
}

function fields() {
  try {
    refuse(source());
  } catch (error) {
    sink(error.message); // $ value
    sink(error.code);
  }
}

async function awaited() {
  try {
    await load(source());
  } catch ({ message }) {
    sink(message); // $ taint
  }
}

function rejections() {
  load(source()).then(() => {}).catch((error) => sink(error.message)); // $ taint
  load("fixed").catch((error) => sink(error.message));
  Promise.reject(source()).then(null, (reason) => sink(reason)); // $ value
  new Promise((resolve, reject) => reject(source())).catch((reason) => sink(reason)); // $ value
}
