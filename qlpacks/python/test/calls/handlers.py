from fastapi import FastAPI, Request
from flask import Flask, g

app, api = Flask(__name__), FastAPI()


@app.before_request
def identify():
    g.user = source()
    g.zone = "fixed"


@app.route("/")
def home():
    sink(g.user)  # $ value
    sink(g.get("user"))  # $ value
    sink(g.zone)


@app.route("/find")
def find():
    raise LookupError(source())


@app.errorhandler(LookupError)
def not_found(error):
    sink(str(error))  # $ taint


@app.errorhandler(TimeoutError)
def too_slow(error):
    sink(str(error))


@api.middleware("http")
async def tag(request, call_next):
    request.state.tenant = source()
    return await call_next(request)


@api.get("/")
def index(request: Request):
    sink(request.state.tenant)  # $ value
    sink(request.state.other)


@api.middleware("http")
async def catching(request, call_next):
    try:
        return await call_next(request)
    except KeyError as error:
        sink(str(error))  # $ taint
    except OSError as error:
        sink(str(error))


@api.get("/late")
def late():
    raise KeyError(source())
