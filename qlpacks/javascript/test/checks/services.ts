import { createReadStream } from "node:fs";
import { join, normalize, resolve, sep } from "node:path";
import express from "express";
import { Pool } from "pg";

const pool = new Pool();
const app = express();
const BASE = resolve("public");

enum Direction {
  Up = "asc",
  Down = "desc",
}

const COLUMNS = ["name", "price"] as const;
const isColumn = (text: string): text is "name" | "price" => (COLUMNS as readonly string[]).includes(text);

function assertInside(file: string): asserts file is string {
  if (!resolve(file).startsWith(`${BASE}${sep}`)) throw new Error("outside");
}

const cleanName = (name: string) => name.replaceAll("/", "").replaceAll("\\", "");

function escapeText(text: string): string {
  let out = "";
  for (const mark of text) out += mark === "<" ? "&lt;" : mark === "&" ? "&amp;" : mark;
  return out;
}

class Search {
  private column: string;

  constructor(
    column: string,
    private term: string,
  ) {
    this.column = isColumn(column) ? column : "name";
  }

  run() {
    pool.query(`select ${this.column}`);
    pool.query(`select ${this.term}`); // $ alert=sql
  }
}

app.get("/services", (req, res) => {
  const { a, b, c, direction } = req.query;
  const file = join(BASE, a);
  assertInside(file);
  createReadStream(file);
  createReadStream(`${BASE}/${cleanName(b)}/index.html`); // $ alert=path
  createReadStream(join(BASE, cleanName(b) + ".html"));
  createReadStream(join(BASE, normalize(b))); // $ alert=path
  if (Object.values(Direction).includes(direction)) pool.query(`order by id ${direction}`);
  new Search(b, c).run();
  res.send(`<p>${escapeText(c)}</p>`);
  res.send(`<a title="${escapeText(c)}">`); // $ alert=xss
});
