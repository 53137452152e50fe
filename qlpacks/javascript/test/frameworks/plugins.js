const { exec } = require("child_process");
const catching = require("some-async-wrapper");

exports.express = (app) => {
  app.get("/a", (incoming, outgoing) => exec(incoming.query.a)); // $ sink=command-injection
  app.get("/b", catching((incoming, outgoing) => exec(incoming.query.a))); // $ sink=command-injection
  app.get("/c", (incoming, outgoing) => incoming.query.lines.forEach(exec)); // $ sink=command-injection
};

exports.fastify = async (server) => {
  server.post("/a", async (incoming, reply) => exec(incoming.body.a)); // $ sink=command-injection
};

exports.Koa = class {
  constructor(router, prefix) {
    this.router = router;
    this.router.put(`/${prefix}/:id`, (ctx) => exec(ctx.params.id)); // $ sink=command-injection
  }
};

exports.client = (client) => {
  client.get("/users", (error, answer) => exec(error.query));
};
