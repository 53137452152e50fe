/** Serves the workbench to the one browser that has been given its address. */

import { randomBytes, timingSafeEqual } from "node:crypto";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { pageOf } from "../report/page.ts";
import { Lane } from "./lane.ts";
import { type Lookups, lookupsOf } from "./lookups.ts";
import { Project, type ProjectSettings } from "./project.ts";
import { TASKS } from "./tasks.ts";

const LOOPBACK = "127.0.0.1";
const LARGEST_BODY = 1 << 24;

function isSame(given: string, token: string): boolean {
  const [a, b] = [given, token].map((text) => Buffer.from(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Gives the address, with its token, once it is listening. */
export function serveWorkbench(settings: ProjectSettings, port: number): Promise<string> {
  const token = randomBytes(24).toString("base64url");
  const lookups = lookupsOf(new Project(settings));
  // The console has a thread to itself, so that cancelling a query costs nothing else.
  const [queries, others] = [new Lane(settings), new Lane(settings)];
  let hosts: string[] = [];
  const app = new Hono();

  // Another site can send requests here, and can make its own name lead here.
  app.use(async (context, next) => {
    const { host = "", origin = `http://${host}`, "x-quern-token": header } = context.req.header();
    const given = context.req.method === "GET" ? context.req.query("token") : header;
    if (!hosts.includes(host) || origin !== `http://${host}` || !isSame(given ?? "", token))
      return context.text("Open the address that `quern ui` printed.", 403);
    for (const [name, value] of Object.entries({
      "Cache-Control": "no-store",
      "X-Frame-Options": "DENY",
      "X-Content-Type-Options": "nosniff",
    }))
      context.header(name, value);
    return await next();
  });
  app.get("/", (context) => context.html(pageOf("workbench", "Quern")));
  app.post("/api/:name", bodyLimit({ maxSize: LARGEST_BODY }), async (context) => {
    const [name, input] = [context.req.param("name"), await context.req.json<never>()];
    if (name === "cancel") return context.json({ value: queries.cancel() });
    if (Object.hasOwn(lookups, name)) return context.json({ value: lookups[name as keyof Lookups](input) });
    return Object.hasOwn(TASKS, name)
      ? context.json(await (name === "query" ? queries : others).run(name, input))
      : context.notFound();
  });
  app.onError(({ message }, context) => context.json({ error: message }, 400));

  return new Promise((resolve, reject) => {
    serve({ fetch: app.fetch, hostname: LOOPBACK, port }, ({ port: chosen }: AddressInfo) => {
      hosts = [LOOPBACK, "localhost"].map((name) => `${name}:${chosen}`);
      resolve(`http://${hosts[0]}/?token=${token}`);
    }).on("error", reject);
  });
}
