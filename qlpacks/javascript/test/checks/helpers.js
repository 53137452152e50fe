const assert = require("assert");
const { exec } = require("child_process");
const app = require("express")();
const db = require("mysql").createConnection({});
const acme = require("acme");

const COLUMNS = new Set(["name", "price"]);
const isWord = (text) => /^\w+$/.test(text);

function requireWord(text) {
  if (!isWord(text)) throw new Error("not a word");
}

function inspect(body) {
  requireWord(body.table);
}

function review(body) {
  if (!COLUMNS.has(body.column)) return { ok: false, reason: "column" };
  return { ok: true };
}

const sanitize = (text) => text.trim();
const escapeSql = (text) => text.replace("'", "''");
const doubled = (text) => text.replace(/'/g, "''");
const isValidName = (text) => /\w+/.test(text);
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const tidy = (text) => String(text).replace(/[&<>]/g, (mark) => ENTITIES[mark]);
const sanitizeHtml = (text) => text.replace(/<script>/gi, "");

app.post("/depth", (req, res) => {
  db.query("select * from " + req.body.table); // $ alert=sql
  inspect(req.body);
  db.query("select * from " + req.body.table);
  db.query("select * from " + req.body.other); // $ alert=sql
});

app.post("/verdict", (req, res) => {
  const verdict = review(req.body);
  if (!verdict.ok) return db.query("select " + req.body.column); // $ alert=sql
  db.query("select " + req.body.column);
});

app.post("/forms", (req, res) => {
  const { name, names, count } = req.body;
  if (names.every(isWord)) db.query("select " + names.join(","));
  if (names.some(isWord)) db.query("select " + names.join(",")); // $ alert=sql
  if (typeof count === "number") db.query("select " + count);
  if (typeof count === "string") db.query("select " + count); // $ alert=sql
  if (count instanceof Date) db.query("select " + count);
  switch (typeof count) {
    case "number":
      db.query("select " + count);
      break;
    default:
      db.query("select " + count); // $ alert=sql
  }
  assert(isWord(name));
  exec("id " + name);
});

app.post("/fields", (req, res) => {
  const page = req.body;
  if (!["asc", "desc"].includes(page.order)) page.order = "asc";
  db.query("select * from t order by id " + page.order);
  page.order = req.query.order;
  db.query("select * from t order by id " + page.order); // $ alert=sql
});

app.get("/names", (req, res) => {
  const name = req.query.name;
  db.query("select " + sanitize(name)); // $ alert=sql doubt
  db.query(`select '${escapeSql(name)}'`); // $ alert=sql doubt
  db.query(`select '${doubled(name)}'`);
  res.send("<p>" + sanitizeHtml(name)); // $ alert=xss
  res.send("<p>" + tidy(name));
  console.log(name.replace(/[\r\n]/g, " "));
  console.log(name.replace("\n", " ")); // $ alert=log
  if (isValidName(name)) db.query("select " + name); // $ alert=sql doubt
});

app.get("/unknown", async (req, res) => {
  const text = req.query.text;
  db.query("select " + acme.shorten(text)); // $ alert=sql assumption=shorten
  db.query("select " + new acme.Report(text).title); // $ alert=sql assumption=Report
  db.query("select " + (await acme.parse({ text })).root); // $ alert=sql assumption=parse
  db.query("select " + parseInt(text, 10));
  db.query("select " + Math.max(1, text));
  db.query("select " + (await acme.users.findOne(text)).name);
});
