const express = require("express");
const Koa = require("koa");

const app = express();

app.use((incoming, outgoing, next) => {
  incoming.user = source();
  incoming.zone = "fixed";
  outgoing.locals.theme = source();
  next();
});

app.get("/", (incoming, outgoing) => {
  sink(incoming.user); // $ value
  sink(incoming.zone);
  sink(outgoing.locals.theme); // $ value
});

function mark(incoming, outgoing, next) {
  incoming.mark = source();
  next();
}

app.get("/marked", mark, (incoming) => sink(incoming.mark)); // $ value
app.get("/plain", (incoming) => sink(incoming.mark));

app.get("/passed", (req, res, next) => next({ passed: source() }));
app.get("/thrown", (req, res) => {
  throw { thrown: source() };
});

app.use((error, req, res, next) => {
  sink(error.passed); // $ value
  sink(error.thrown); // $ value
  sink(error.status);
});

const koa = new Koa();
koa.use(async (context, next) => {
  context.state.tenant = source();
  await next();
});
koa.use((context) => sink(context.state.tenant)); // $ value

koa.use(async (context, next) => {
  try {
    await next();
  } catch (error) {
    sink(error.late); // $ value
    sink(error.status);
  }
});
koa.use(() => {
  throw { late: source() };
});

app.use((problem, incoming, outgoing, next) => sink(problem.passed)); // $ value
