import os

import httpx
import jinja2
import ldap3
import sqlalchemy
import tornado.web
import yaml
from aiohttp import web
from django.db import connection
from django.urls import path
from fastapi import Depends, FastAPI
from rest_framework.views import APIView


def search(incoming, term):
    connection.cursor().execute(incoming.GET["q"])  # $ sink=sql-injection
    os.system(term)  # $ sink=command-injection


path("search/<term>", search)


class Orders(APIView):
    def post(self, incoming):
        yaml.load(incoming.data["order"])  # $ sink=unsafe-deserialization
        yaml.load(incoming.data["order"], Loader=yaml.SafeLoader)


@FastAPI().get("/")
async def status(host: str, port: int, user=Depends(None)):
    httpx.get(host)  # $ sink=request-forgery
    httpx.get(port)
    httpx.get(user)


async def render(incoming):
    jinja2.Template(await incoming.text())  # $ sink=template-injection


web.Application().router.add_post("/", render)


class People(tornado.web.RequestHandler):
    def get(self):
        ldap3.Connection().search("ou=staff", self.get_argument("who"))  # $ sink=ldap-injection
        sqlalchemy.text(self.get_argument("who"))  # $ sink=sql-injection
