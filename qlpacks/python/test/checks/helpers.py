import os
import re
import sqlite3
import uuid

from flask import request

db = sqlite3.connect("shop.db")
WORD = re.compile(r"[a-z_]+")
COLUMNS = {"name", "price"}


def is_word(text):
    return WORD.fullmatch(text) is not None


def require_word(text):
    if not is_word(text):
        raise ValueError(text)


def check_form(form):
    require_word(form["table"])


def checked(text):
    require_word(text)
    return text


def complaint_about(column):
    if column not in COLUMNS:
        return "unknown column " + column
    return None


def is_id(text):
    try:
        uuid.UUID(text)
    except ValueError:
        return False
    return True


def through_any_depth():
    form = request.json
    db.execute("select * from " + form["table"])  # $ alert=sql
    check_form(form)
    db.execute("select * from " + form["table"])
    db.execute("select * from " + form["other"])  # $ alert=sql
    db.execute("select * from " + checked(request.args["t"]))


def by_message():
    column = request.args["c"]
    problem = complaint_about(column)
    if problem:
        db.execute("select " + column)  # $ alert=sql
        return
    db.execute("select " + column)


def by_parsing():
    key = request.args["id"]
    if is_id(key):
        db.execute(f"select * from t where id = '{key}'")
    else:
        db.execute(f"select * from t where id = '{key}'")  # $ alert=sql


def by_flag():
    name = request.args["n"]
    ok = True
    if not name.isalnum():
        ok = False
    if ok:
        os.system("id " + name)


def either_test():
    name = request.args["n"]
    if name == "" or name.isdigit() or name in COLUMNS:
        os.system("id " + name)
    if name.isdigit() or len(name) < 9:
        os.system("id " + name)  # $ alert=command


def each_element():
    names = request.args.getlist("n")
    if all(name in COLUMNS for name in names):
        db.execute("select " + ",".join(names))
    if any(name in COLUMNS for name in names):
        db.execute("select " + ",".join(names))  # $ alert=sql
    for name in names:
        require_word(name)
    db.execute("select " + ",".join(names))


def against_the_attackers_list():
    name = request.args["n"]
    if name in request.args.getlist("allowed"):
        db.execute("select " + name)  # $ alert=sql


class Listing:
    def __init__(self):
        self.order = request.args["order"]

    def check(self):
        if self.order not in ("asc", "desc"):
            raise ValueError()

    def run(self):
        self.check()
        db.execute("select * from t order by id " + self.order)
        self.order = request.args["again"]
        db.execute("select * from t order by id " + self.order)  # $ alert=sql


def field_with_default():
    options = request.json
    if options["order"] != "asc":
        options["order"] = "desc"
    db.execute("select * from t order by id " + options["order"])


def by_type():
    value = request.json["v"]
    if isinstance(value, (int, float)):
        db.execute(f"select {value}")
    if isinstance(value, (int, str)):
        db.execute(f"select {value}")  # $ alert=sql
    if type(value) is int:
        db.execute(f"select {value}")
