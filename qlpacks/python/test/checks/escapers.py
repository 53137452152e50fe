import logging
import os
import re
import sqlite3
from pathlib import Path
from urllib.parse import urlparse

import requests
from flask import Flask, abort, redirect, request

app = Flask(__name__)
db = sqlite3.connect("shop.db")
ENTITIES = str.maketrans({"<": "&lt;", ">": "&gt;", "&": "&amp;"})
BLOCKED = ["localhost", "127.0.0.1"]
KEYWORDS = ["drop", "union", "--"]
UPLOADS = Path("/srv/uploads")


def sanitize_sql(text):
    for word in KEYWORDS:
        text = text.replace(word, "")
    return text


def escape_and_forget(text):
    text.replace("<", "&lt;")
    return text


def escape_if_short(text):
    if len(text) < 99:
        return text.replace("<", "&lt;")
    return text


def is_allowed_host(url):
    return urlparse(url).hostname not in BLOCKED


def is_trusted(url):
    return "example.com" in urlparse(url).netloc


def is_image(name):
    return "." in name and name.rsplit(".", 1)[1].lower() in {"png", "jpg"}


def is_word_or_debug(text):
    return app.debug or text.isalnum()


def swallow(text):
    try:
        int(text)
    except ValueError:
        logging.info("no number")


@app.route("/page")
def page():
    text = request.args["t"]
    db.execute("select '" + sanitize_sql(text) + "'")  # $ alert=sql doubt
    if request.args["a"]:
        return escape_and_forget(text)  # $ alert=xss
    if request.args["b"]:
        return escape_if_short(text)  # $ alert=xss
    if request.args["c"]:
        return '<a title="' + text.replace("<", "&lt;").replace('"', "&quot;") + '">'
    if request.args["d"]:
        return '<a title="' + text.replace("<", "&lt;") + '">'  # $ alert=xss
    if request.args["e"]:
        return re.sub(r"<[^>]*>", "", text)  # $ alert=xss
    return "<p>" + text.translate(ENTITIES)


def weak_tests():
    text = request.args["t"]
    if is_allowed_host(text):
        requests.get(text)  # $ alert=request
    if is_trusted(text):
        requests.get(text)  # $ alert=request
    if is_image(text):
        (UPLOADS / text).read_text()  # $ alert=path
    if is_word_or_debug(text):
        os.system(text)  # $ alert=command
    if text[0].isalpha():
        os.system(text)  # $ alert=command
    if text.split()[0] in ("ls", "id"):
        os.system(text)  # $ alert=command
    if isinstance(text, str):
        os.system(text)  # $ alert=command
    if urlparse(text).path.startswith("/app"):
        redirect(text)  # $ alert=redirect
    swallow(text)
    os.system(text)  # $ alert=command


def first_element_only():
    names = request.args.getlist("n")
    for name in names:
        if name.isalnum():
            break
    os.system(" ".join(names))  # $ alert=command
    for name in names:
        if not name.isalnum():
            continue
        logging.info(name)
    os.system(" ".join(names))  # $ alert=command


def keys_only():
    filters = request.json
    for column in filters:
        if column not in ("name", "price"):
            abort(400)
    db.execute("select " + " and ".join(f"{k} = '{v}'" for k, v in filters.items()))  # $ alert=sql
    db.execute("select " + ",".join(filters.keys()))
    db.execute("select " + ",".join(f"{k} = ?" for k in filters))


def quoted_for_the_shell():
    text = request.args["t"]
    os.system("ls '" + text.replace("'", "'\\''") + "'")
    os.system('ls "' + text.replace('"', "") + '"')  # $ alert=command


def quoted_for_sql():
    text = request.args["t"].replace("'", "''")
    db.execute("select '%s', %d" % (text, 1))
    db.execute("select '%s', %s" % ("a", text))  # $ alert=sql
    db.execute("select '{a}', {b}".format(a=text, b=1))
    db.execute("select '{}', {}".format("a", text))  # $ alert=sql
    db.execute("select '" + text + "', " + text)  # $ alert=sql


def by_assertion():
    path = (UPLOADS / request.args["p"]).resolve()
    assert UPLOADS.resolve() in path.parents
    path.unlink()
    other = Path(os.path.normpath(UPLOADS / request.args["q"]))
    if other.is_relative_to(UPLOADS):
        other.read_text()
    name = request.args["r"]
    if (target := (UPLOADS / name).resolve()).is_relative_to(UPLOADS):
        target.read_text()
    if ".." in Path(name).parts or Path(name).is_absolute():
        abort(400)
    (UPLOADS / name).read_text()
