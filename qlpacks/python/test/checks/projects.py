import os
import pathlib
import re
import shutil
import sqlite3
import string
import subprocess
from dataclasses import dataclass
from enum import Enum
from urllib.parse import urlsplit

from flask import Flask, abort, redirect, request, send_file

app = Flask(__name__)
db = sqlite3.connect("shop.db")
KEPT = string.ascii_letters + string.digits + "._-"
PLAIN = string.ascii_letters + string.digits + "_"
SORTS = {"new": "created desc", "old": "created"}


class Store:
    def __init__(self, root):
        self.root = pathlib.Path(root).resolve()

    def _contains(self, path):
        return path == self.root or self.root in path.parents

    def _locate(self, name):
        path = self.root.joinpath(name).resolve()
        if not self._contains(path):
            abort(404)
        return path

    def _locate_or_none(self, name):
        try:
            path = (self.root / name).resolve(strict=True)
            path.relative_to(self.root)
        except (OSError, ValueError):
            return None
        return path

    def _safe_path(self, name):
        path = self.root / name
        if not str(path).startswith(str(self.root)):
            abort(404)
        return path

    def read(self):
        self._locate(request.args["a"]).read_text()
        self._locate_or_none(request.args["b"]).read_text()
        self._safe_path(request.args["c"]).read_text()  # $ alert=path


def checks_the_wrong_thing():
    base = pathlib.Path("/srv").resolve()
    first, second = base / request.args["a"], base / request.args["b"]
    if not first.resolve().is_relative_to(base):
        abort(403)
    second.read_text()  # $ alert=path
    if not second.resolve().is_relative_to(base):
        app.logger.warning("outside")
    second.read_text()  # $ alert=path
    (first / request.args["c"]).read_text()  # $ alert=path


def decodes_afterwards():
    from urllib.parse import unquote

    name = request.args["n"]
    if ".." in name or name.startswith("/"):
        abort(400)
    open("/srv/" + name)
    open("/srv/" + unquote(name))  # $ alert=path


def filters():
    name = request.args["n"]
    shutil.rmtree("/srv/" + "".join(c for c in name if c.isalnum() or c in "._-"))  # $ alert=path
    shutil.rmtree("/srv/" + "".join(c for c in name if c in KEPT))  # $ alert=path
    shutil.rmtree("/srv/" + "".join(c for c in name if c in PLAIN))
    shutil.rmtree("/srv/" + "".join(filter(str.isalnum, name)))
    shutil.rmtree("/srv/" + "".join(c if c.isalnum() else "_" for c in name))
    shutil.rmtree("/srv/" + re.sub(r"[^A-Za-z0-9_.-]+", "", name).strip("."))
    shutil.rmtree("/srv/" + re.sub(r"[^A-Za-z0-9_.-]+", "", name).replace("..", ""))
    shutil.rmtree("/srv/" + name.replace("..", ""))
    shutil.rmtree(os.path.join("/srv", name.replace("..", "")))  # $ alert=path
    shutil.rmtree("/srv/" + name.lstrip("./"))  # $ alert=path
    shutil.rmtree("/srv/" + re.sub(r"[/\\]", "_", name))  # $ alert=path
    send_file(f"/srv/{re.sub(r'[^a-z0-9.]', '', name)}/logo.png")  # $ alert=path
    open("/srv/" + name.split("/")[-1])
    open("/srv/" + pathlib.Path(name).name)
    if re.match(r"^[\w.-]+$", name):
        open(os.path.join("/srv", name, "index"))  # $ alert=path
        if name not in (".", ".."):
            open(os.path.join("/srv", name, "index"))
    if re.match(r"[a-z]+", name):
        open("/srv/" + name)  # $ alert=path


@dataclass
class Query:
    order: str
    term: str

    def normalise(self):
        self.order = self.order if self.order in ("asc", "desc") else "asc"


class Colour(Enum):
    RED = "red"


def fields():
    query = Query(request.args["o"], request.args["t"])
    query.normalise()
    db.execute("select * from t order by id " + query.order)
    db.execute("select " + query.term)  # $ alert=sql
    db.execute("select * from t order by " + SORTS.get(request.args["s"], "id"))
    db.execute("select " + Colour(request.args["c"]).value)
    form = request.json
    if form.get("order", "").lower() not in {"asc", "desc"}:
        form["order"] = "asc"
    db.execute("select * from t order by id " + form["order"])


def validate_host(host):
    if not re.search(r"[a-z0-9.]+", host):
        raise ValueError(host)


def ensure_plain(value):
    if any(mark in value for mark in ";|&$`\n<>()"):
        raise ValueError(value)


def problems_of(form):
    problems = []
    if not form["host"].isalnum():
        problems.append("host")
    return problems


def verdict(host):
    if not re.fullmatch(r"[\w.-]+", host):
        return False, "bad host"
    return True, None


def commands():
    form = request.json
    if not problems_of(form):
        subprocess.run("ping " + form["host"], shell=True)
    host = request.args["h"]
    validate_host(host)
    subprocess.run("ping " + host, shell=True)  # $ alert=command
    ok, _ = verdict(host)
    if ok:
        subprocess.run("ping " + host, shell=True)
    verdict(host)
    subprocess.run("ping " + host, shell=True)  # $ alert=command
    if host.replace("-", "").replace(".", "").isalnum():
        subprocess.run("ping " + host, shell=True)
    ensure_plain(host)
    subprocess.run("ping " + host, shell=True)


def by_pattern():
    value = request.json["v"]
    match value:
        case int() | float():
            db.execute(f"select {value}")
        case "name" | "price":
            db.execute(f"select {value}")
        case str():
            db.execute(f"select {value}")  # $ alert=sql


def safe_redirect_target(target):
    parts = urlsplit(target)
    if parts.netloc or parts.scheme:
        return "/"
    return target


def clean_redirect_target(target):
    return target.removeprefix("http://")


def leaves():
    redirect(safe_redirect_target(request.args["a"]))
    redirect(clean_redirect_target(request.args["b"]))  # $ alert=redirect


def parse_page():
    page = request.json
    if page["order"] not in ("asc", "desc"):
        page["order"] = "asc"
    return page


def run_page(page):
    db.execute("select * from t order by id " + page["order"])
    db.execute("select " + page["term"])  # $ alert=sql


def run_any_page(page):
    db.execute("select * from t order by id " + page["order"])  # $ alert=sql


def run_changed_page(page):
    page["order"] = request.args["order"]
    db.execute("select * from t order by id " + page["order"])  # $ alert=sql


def pages():
    run_page(parse_page())
    run_changed_page(parse_page())
    run_any_page(parse_page())
    run_any_page(request.json)
