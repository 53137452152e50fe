import copy
from dataclasses import dataclass

import shop.helpers
from shop import helpers, tools
from shop.tools.text import *


def identity(value):
    return value


def calls():
    sink(identity(source()))  # $ value
    sink(identity("fixed"))
    sink(identity(value=source()))  # $ value
    sink((lambda first, second: second)(source(), 1))
    sink(f"<{source()}>")  # $ taint
    sink("%s" % (source(),))  # $ taint
    sink(", ".join([source()]))  # $ taint
    sink(len(source()))


def rest(*args, **kwargs):
    sink(args[1])  # $ value
    sink(args[0])
    sink(kwargs["key"])  # $ value
    sink(kwargs["other"])


def spread(first, named=None):
    sink(named)  # $ value


rest(1, source(), key=source(), other=2)
spread(1, **{"named": source()})


def collections():
    pair = ("fixed", source())
    first, second = pair
    sink(first)
    sink(second)  # $ value
    table = {"a": source(), "b": 1}
    sink(table.get("a"))  # $ value
    sink(table["b"])
    items = []
    items.append(source())
    sink([item for item in items][0])  # $ value
    match table:
        case {"a": found}:
            sink(found)  # $ value


class Base:
    def __init__(self, kept, other):
        self.kept = kept
        self.other = other

    @property
    def shown(self):
        return self.kept

    def run(self, value):
        self.hook(value)


class Child(Base):
    def __init__(self, kept):
        super().__init__(kept, "fixed")

    def hook(self, value):
        sink(value)  # $ value


@dataclass
class Order:
    owner: str
    note: str


def objects():
    sink(Child(source()).shown)  # $ value
    sink(Child(source()).other)
    sink(Child("fixed").kept)
    Child("fixed").run(source())
    order = Order("fixed", source())
    sink(order.note)  # $ value
    sink(order.owner)
    sink(copy.replace(Order("a", "b"), owner=source()).owner)  # $ value


def logged(function):
    return function


@logged
async def load():
    return source()


def generate():
    yield source()


async def closures():
    sink(await load())  # $ value
    for item in generate():
        sink(item)  # $ value
    kept = None

    def keep():
        nonlocal kept
        kept = source()

    keep()
    sink(kept)  # $ value


def fill(target):
    target.append(source())


def guards():
    value = source()
    if safe(value):
        sink(value)
    else:
        sink(value)  # $ value
    if not safe(value):
        value = "fixed"
    sink(value)
    items = []
    fill(items)
    sink(items[0])  # $ value


def modules():
    sink(shop.helpers.fetch())  # $ value
    sink(helpers.SETTING)  # $ value
    sink(tools.fetch())  # $ value
    sink(shout(source()))  # $ taint
