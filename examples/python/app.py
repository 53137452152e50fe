"""A small shop with flaws, for `quern scan examples`."""

from flask import Flask, request

from store import Store

app = Flask(__name__)
store = Store("shop.db")


@app.get("/orders")
def orders():
    return {"orders": store.orders_of(request.args["owner"])}


@app.get("/invoices/<name>")
def invoice(name):
    with open(f"/srv/invoices/{name}", encoding="utf-8") as file:
        return {"invoice": file.read()}
