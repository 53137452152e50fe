import os
import patched
from dataclasses import dataclass

ENV = "dev"
PRODUCTION = False
NESTED = {"web": {"debug": True, "workers": 3}}
SHARED = {"web": {"workers": 3}}
PLAIN = {"raw": False}

for name, value in os.environ.items():
    setattr(patched, name, value)
for section in SHARED.values():
    section["workers"] = 9


class Config:
    DEBUG = False
    RAW = False


class Development(Config):
    DEBUG = True


class Production(Development):
    DEBUG = False


@dataclass
class Settings:
    debug: bool = True


class Given:
    def __init__(self, debug):
        self.debug = debug


def is_debug():
    return True


def start(server, debug):
    server.serve(source(), debug=debug)  # $ value


def options(server):
    server.serve(source(), debug=Config.DEBUG)
    server.serve(source(), debug=Development().DEBUG)  # $ value
    server.serve(source(), debug=Production.DEBUG)
    server.serve(source(), debug=Settings().debug)  # $ value
    server.serve(source(), debug=Settings(debug=False).debug)
    server.serve(source(), debug=Given(True).debug)  # $ value
    server.serve(source(), debug=Given(False).debug)
    server.serve(source(), debug=NESTED["web"]["debug"])  # $ value
    server.serve(source(), debug=not PRODUCTION)  # $ value
    server.serve(source(), debug=ENV == "dev")  # $ value
    server.serve(source(), debug=ENV == "prod")
    server.serve(source(), debug=is_debug())  # $ value
    settings = Settings()
    settings.debug = False
    server.serve(source(), debug=settings.debug)
    start(server, True)


def find_user():
    return None


def branches():
    if Config.RAW or PLAIN.get("raw") or NESTED["web"]["workers"] > 5 or not is_debug():
        sink(source())
    if patched.RAW:
        sink(source())  # $ value
    if SHARED["web"]["workers"] > 5:
        sink(source())  # $ value
    if find_user():
        sink(source())  # $ value


class Job:
    MODE = "safe"
    LEVEL = 1
    escapes = True

    def run(self):
        if self.MODE != "safe":
            sink(source())
        if self.LEVEL > 1:
            sink(source())  # $ value
        if not self.escapes:
            sink(source())  # $ value


class HeavyJob(Job):
    LEVEL = 2
