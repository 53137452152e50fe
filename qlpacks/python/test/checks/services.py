import os
import re
import unicodedata
from pathlib import Path

from django.conf import settings
from django.db import connection
from django.http import Http404, HttpResponseRedirect
from django.urls import path
from fastapi import FastAPI, HTTPException

api = FastAPI()
DATA = Path(__file__).parent / "data"
UNWANTED = re.compile(r"[^\w\s.-]")
IDENTIFIER = r"^[A-Za-z_]" + r"[A-Za-z0-9_]*$"


def under(base: Path, *parts: str) -> Path:
    target = base.joinpath(*parts).resolve()
    if base.resolve() not in target.parents:
        raise HTTPException(400)
    return target


def is_under(child, parent):
    child, parent = os.path.realpath(child), os.path.realpath(parent)
    return os.path.commonpath([parent]) == os.path.commonpath([parent, child])


def is_child(child, parent):
    try:
        Path(child).resolve().relative_to(Path(parent).resolve())
        return True
    except ValueError:
        return False


def slug(text):
    text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return UNWANTED.sub("", text).strip().lower()


@api.get("/files")
def files(a: str, b: str, c: str, d: str):
    under(DATA, a).read_text()
    if is_under(os.path.join(DATA, b), DATA):
        open(os.path.join(DATA, b))
    wanted = os.path.join(DATA, c)
    if is_child(wanted, DATA):
        open(wanted)
    (DATA / slug(d) / "notes.txt").read_text()  # $ alert=path
    (DATA / f"{slug(d)}.txt").read_text()
    open("%s/%s/notes.txt" % (DATA, slug(d)))  # $ alert=path
    open("{}/{}/notes.txt".format(DATA, slug(d)))  # $ alert=path
    open("/".join(["data", slug(d), "notes.txt"]))  # $ alert=path
    folder = DATA / slug(d)
    (folder / "notes.txt").read_text()  # $ alert=path
    prefix = "data/" + slug(d)
    open(prefix + "/notes.txt")  # $ alert=path
    open(os.path.join(prefix, "notes.txt"))  # $ alert=path


class Validator:
    @staticmethod
    def identifier(text):
        if re.match(IDENTIFIER, text) is None:
            raise Http404()
        return text

    @classmethod
    def clean(cls, text):
        return cls.identifier(text.strip())


def report(request):
    cursor = connection.cursor()
    cursor.execute("select * from " + Validator.clean(request.GET["table"]))
    if request.GET.get("order") in settings.ORDERS:
        cursor.execute("select * from t order by " + request.GET["order"])
    column = request.GET["column"]
    if column.lstrip("-") in ("name", "price"):
        cursor.execute("select * from t order by " + column)
    limit = request.GET["limit"]
    if not isinstance(limit, int):
        limit = int(limit)
    cursor.execute(f"select * from t limit {limit}")
    return HttpResponseRedirect(request.GET["next"].replace("//", "/"))  # $ alert=redirect


path("report", report)
