import os
from functools import wraps
from typing import Annotated

from fastapi import Depends, FastAPI, Header


def register(app):
    @app.route("/greet/<name>")
    def greet(name):
        return "<b>" + name  # $ sink=response-body

    @app.route("/sleep/<seconds>")
    @as_number
    def sleep(seconds):
        os.system(f"sleep {seconds}")


def as_number(view):
    @wraps(view)
    def wrapper(seconds):
        return view(int(seconds))

    return wrapper


class Plugin:
    def init_app(self, application):
        self.application = application
        self.application.add_url_rule("/tool/<tool>", "tool", self.view)

    def view(self, tool):
        os.system(tool)  # $ sink=command-injection


def mount(router, cache):
    @router.get("/ping")
    def ping(host: str):
        os.system("ping " + host)  # $ sink=command-injection

    @cache.get("names")
    def names(prefix):
        os.system(prefix)


class Shell:
    def run(self, line):
        os.system(line)  # $ sink=command-injection


def make_shell():
    yield Shell()


def token(x_token: str = Header()):
    return x_token


def zone():
    return "eu"


@FastAPI().get("/")
def injected(where: Annotated[str, Depends(zone)], who=Depends(token), shell=Depends(make_shell)):
    os.system(where)
    shell.run(who)


def applied(router):
    @router.post("/all")
    def run_all(lines: list):
        list(map(os.system, lines))  # $ sink=command-injection
