import fs from "node:fs";
import path from "node:path";
import express from "express";

const ROOT = path.resolve("files");
const HOSTS = ["api.example.com"];
const app = express();

const safeFilename = (name: string) => name.replace(/\.\.\//g, "");

function isInside(root: string, file: string): boolean {
  const way = path.relative(root, file);
  return !way.startsWith("..") && !path.isAbsolute(way);
}

function locate(name: string): string {
  const file = path.resolve(ROOT, name);
  if (file !== ROOT && !file.startsWith(ROOT + path.sep)) throw new Error("outside");
  return file;
}

function isKnown(address: string): boolean {
  try {
    return HOSTS.includes(new URL(address).hostname);
  } catch {
    return false;
  }
}

function isValidUrl(address: string): boolean {
  try {
    new URL(address);
    return true;
  } catch {
    return false;
  }
}

app.get("/files", (req, res) => {
  const name = req.query.name;
  fs.readFileSync(path.join(ROOT, safeFilename(name))); // $ alert=path
  fs.readFileSync(locate(req.query.file));
  fs.readFileSync(path.join(ROOT, name.replace(/[^\w.]/g, ""), "index")); // $ alert=path
  fs.readFileSync(path.join(ROOT, name.replace(/[^\w.]/g, "")));
  fs.readdirSync(path.join(ROOT, name.replace(/[^\w.]/g, ""))); // $ alert=path
  fs.readdirSync(path.join(ROOT, name.replace(/[^\w-]/g, "")));
  const file = path.join(ROOT, name);
  if (isInside(ROOT, file)) fs.readFileSync(file);
  if (/^[\w./]+$/.test(name)) fs.readFileSync(ROOT + name); // $ alert=path
});

app.get("/urls", (req, res) => {
  const address = req.query.address;
  if (isKnown(address)) fetch(address);
  if (isValidUrl(address)) fetch(address); // $ alert=request
  if (address.includes("example.com")) fetch(address); // $ alert=request
  if (address.startsWith("/")) res.redirect(address); // $ alert=redirect
  if (/^\/(?!\/)/.test(address)) res.redirect(address);
});
