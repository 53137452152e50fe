import os
import re
from pathlib import Path

from flask import request

ROOT = Path("/srv/files").resolve()
BASE = "/srv/files"


def is_inside(path):
    return path.resolve().is_relative_to(ROOT)


def safe_filename(name):
    return name.replace("../", "")


def locate(name):
    full = os.path.realpath(os.path.join(BASE, name))
    if os.path.commonpath([BASE, full]) != BASE:
        raise PermissionError(name)
    return full


def resolved():
    path = ROOT / request.args["p"]
    if path.is_relative_to(ROOT):
        path.read_text()  # $ alert=path
    if is_inside(path):
        path.read_text()
    open(locate(request.args["p"]))


def by_exception():
    path = (ROOT / request.args["p"]).resolve()
    try:
        path.relative_to(ROOT)
    except ValueError:
        return path.read_text()  # $ alert=path
    return path.read_text()


def by_parents():
    path = (ROOT / request.args["p"]).resolve()
    if ROOT in path.parents:
        path.read_text()


def by_prefix():
    path = os.path.join(BASE, request.args["p"])
    if path.startswith(BASE):
        open(path)  # $ alert=path
    if os.path.abspath(path).startswith(BASE + os.sep):
        open(path)


def filters():
    name = request.args["n"]
    open(BASE + "/" + safe_filename(name))  # $ alert=path
    open(BASE + "/" + re.sub(r"[^\w.]", "", name) + "/index")  # $ alert=path
    open(BASE + "/" + re.sub(r"[^\w.]", "", name))
    open(BASE + "/" + re.sub(r"[^\w./]", "", name))  # $ alert=path
    os.listdir(os.path.join(BASE, name.replace("/", "")))  # $ alert=path
    os.listdir(os.path.join(BASE, re.sub(r"[^\w-]", "", name)))
    if re.fullmatch(r"[\w./-]+", name):
        open(BASE + "/" + name)  # $ alert=path
    if re.fullmatch(r"\w+\.png", name):
        open(BASE + "/" + name)
    if ".." not in name:
        open(BASE + "/" + name)
        open(os.path.join(BASE, name))  # $ alert=path
