const fs = require("fs/promises");
const path = require("path");
const { execSync } = require("child_process");
const app = require("express")();
const db = require("mysql").createConnection({});
const { z } = require("zod");
const xml2js = require("xml2js");
const jwt = require("jsonwebtoken");
const Papa = require("papaparse");
const cheerio = require("cheerio");
const DOMPurify = require("isomorphic-dompurify");

const SORTS = Object.freeze({ new: "created desc", old: "created" });
const COLUMNS = ["name", "price"];

class Vault {
  #root = path.resolve("vault");

  #contains(file) {
    return (file + path.sep).startsWith(this.#root + path.sep);
  }

  async locate(name) {
    const file = await fs.realpath(path.join(this.#root, name));
    return this.#contains(file) ? file : null;
  }

  sanitizePath(name) {
    const file = this.#root + "/" + name;
    if (file.indexOf(this.#root) !== 0) throw new Error("outside");
    return file;
  }
}

app.get("/vault", async (req, res) => {
  const vault = new Vault();
  await fs.readFile(await vault.locate(req.query.a));
  await fs.readFile(vault.sanitizePath(req.query.b)); // $ alert=path
  const name = req.query.name;
  await fs.rm("/srv/" + name.split("").filter((c) => /[\w.-]/.test(c)).join("")); // $ alert=path
  await fs.rm("/srv/" + [...name].filter((c) => /\w/.test(c)).join(""));
  await fs.rm("/srv/" + name.split("/").filter((part) => part !== "..").join("/"));
  await fs.rm("/srv/" + name.replace(/[^a-z0-9_.-]/gi, "_")); // $ alert=path
  await fs.rm("/srv/" + name.replace(/[^a-z0-9_.-]/gi, "_").replace(/^\.+/, ""));
  await fs.rm("/srv/" + name.replace(/[^a-z]/, "")); // $ alert=path
  await fs.readFile("/srv/" + name.split("/").pop());
  if (name.split("/").some((part) => part === "..")) return;
  await fs.rm("/srv/" + name);
  await fs.rm("/srv/" + decodeURIComponent(name)); // $ alert=path
});

function problemsOf(body) {
  const problems = [];
  if (!/^[\w.-]+$/.test(body.host)) problems.push("host");
  return problems;
}

function normalise(options) {
  options.order = options.order === "desc" ? "desc" : "asc";
  if (!(options.sort in SORTS)) options.sort = "new";
}

app.post("/checks", (req, res) => {
  const { columns, id, kind } = req.body;
  db.query("select " + columns.filter((column) => COLUMNS.includes(column)).join(","));
  if (Number.isInteger(Number(id))) db.query("select " + id);
  if (parseInt(id) > 0) db.query("select " + id); // $ alert=sql
  if (Object.keys(SORTS).indexOf(kind) > -1) db.query("select " + kind);
  if (/^\w+$/m.test(kind)) db.query("select " + kind); // $ alert=sql
  if (problemsOf(req.body).length === 0) execSync("ping " + req.body.host);
  const options = req.query;
  normalise(options);
  db.query(`select * from t order by ${options.sort} ${options.order}`);
  db.query(`select ${options.term}`); // $ alert=sql
});

app.post("/parsers", async (req, res) => {
  execSync(z.object({ command: z.string() }).parse(req.body).command); // $ alert=command
  execSync((await xml2js.parseStringPromise(req.body)).job.command[0]); // $ alert=command
  execSync(jwt.decode(req.query.ticket).command); // $ alert=command
  execSync(cheerio.load(req.body)("title").text()); // $ alert=command
  for (const row of Papa.parse(req.body).data) execSync(row[0]); // $ alert=command
  xml2js.parseString(req.body, (error, job) => {
    execSync(job.command); // $ alert=command
  });
  res.send(DOMPurify.sanitize(req.body.page));
});
