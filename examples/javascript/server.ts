// A small image service with flaws, for `quern scan examples`.
import express from "express";
import { thumbnail } from "./images.js";

const app = express();

app.post("/thumbnails", async (req, res) => {
  await thumbnail({ file: req.body.file, width: 200 });
  res.redirect(req.body.next);
});
