import os
import re
import sqlite3

import acme
import jwt
from flask import Flask, redirect, request

app = Flask(__name__)
db = sqlite3.connect("shop.db")


def sanitize(text):
    return text.strip()


def escape_sql(text):
    return text.replace("--", "")


def is_valid_name(text):
    return len(text) < 40


def doubled(text):
    return text.replace("'", "''")


def tidy(text):
    for raw, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;")):
        text = text.replace(raw, entity)
    return text


def sanitize_html(text):
    return re.sub(r"<script.*?</script>", "", text)


def names_prove_nothing():
    name = request.args["n"]
    db.execute("select " + sanitize(name))  # $ alert=sql doubt
    db.execute("select " + escape_sql(name))  # $ alert=sql doubt
    if is_valid_name(name):
        db.execute("select " + name)  # $ alert=sql doubt


def bodies_do():
    name = request.args["n"]
    db.execute("select * from t where n = '" + doubled(name) + "'")
    db.execute("select * from t where n = " + doubled(name))  # $ alert=sql
    os.system("id " + "".join(c for c in name if c.isalnum()))
    os.system("id " + re.sub(r"\W", "_", name))
    os.system("id " + name.replace(";", ""))  # $ alert=command


@app.route("/page")
def page():
    if request.args["raw"]:
        return "<p>" + sanitize_html(request.args["t"])  # $ alert=xss
    return "<p>" + tidy(request.args["t"])


def unknown_libraries():
    text = request.args["t"]
    db.execute("select " + acme.shorten(text, 20))  # $ alert=sql assumption=shorten
    db.execute("select " + acme.Report(title=text).title)  # $ alert=sql assumption=Report
    redirect(jwt.decode(text, verify=False)["page"])  # $ alert=redirect
    db.execute("select %d" % int(text))
    db.execute("select " + str(len(text)))
    db.execute("select " + acme.users.find_one(text).name)
