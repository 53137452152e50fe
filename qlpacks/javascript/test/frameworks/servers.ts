import { Body, Controller, Post } from "@nestjs/common";
import axios from "axios";
import Fastify from "fastify";
import { Hono } from "hono";
import knex from "knex";
import Koa from "koa";
import mongoose from "mongoose";
import mysql from "mysql2/promise";
import { createServer } from "node:http";
import { Sequelize } from "sequelize";
import sqlite3 from "sqlite3";

Fastify().get("/", async (incoming) => (await mysql.createConnection({})).query(incoming.query.q)); // $ sink=sql-injection
new Koa().use((context) => knex({})("users").whereRaw(context.query.q)); // $ sink=sql-injection
new Hono().get("/", (context) => context.redirect(context.req.query("to"))); // $ sink=url-redirection
createServer((incoming) => axios.create().get(incoming.url)); // $ sink=request-forgery

@Controller()
class Orders {
  @Post()
  create(@Body() order) {
    new Sequelize().query(order.sql); // $ sink=sql-injection
    new sqlite3.Database("shop").all(order.sql); // $ sink=sql-injection
    prisma.$queryRawUnsafe(order.sql); // $ sink=sql-injection
    mongoose.model("Order").findOne({ owner: order.owner }); // $ sink=nosql-injection
  }
}
