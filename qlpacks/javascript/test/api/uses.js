import express from "express";

express().get("/", (req, res) => {
  const name = req.query.name;
  if (isKnown(name)) res.send(name);
  res.send(name.trim());
});
