import sys
from flask import abort
from limits import refuse


def fail(code):
    if code > 499:
        refuse("ours")
    else:
        abort(code)


def warn(strict):
    if strict:
        sys.exit(1)


async def reject():
    raise ValueError()


def lazily():
    yield 1
    raise ValueError()


@in_background
def crash():
    raise ValueError()


def guards():
    a, b, c, d = source(), source(), source(), source()
    if not safe(a):
        abort(400)
    sink(a)
    if not safe(b):
        fail(400)
    sink(b)
    if not safe(c):
        warn(True if d else False)
    sink(c)  # $ value
    try:
        if not safe(d):
            fail(400)
    except Exception:
        pass
    sink(d)  # $ value


def operands(flag):
    value = "fixed"
    if flag:
        value = source()
        sys.exit(value)
        sink(value)
    sink(value)


async def deferred():
    reject()
    lazily()
    crash()
    sink(source())  # $ value
    await reject()
    sink(source())


class Handler:
    def deny(self):
        raise PermissionError()

    def load(self):
        raise NotImplementedError

    def check(self):
        raise ValueError()

    def run(self):
        self.load()
        self.check()
        value = source()
        sink(value)  # $ value
        if not safe(value):
            self.deny()
        sink(value)


class Lenient(Handler):
    def check(self):
        pass


class Broken:
    def send(self):
        raise OSError()


def deliver(client, on_start):
    client.send()
    on_start("why")
    sink(source())  # $ value


deliver(Broken(), refuse)


class Problems:
    @staticmethod
    def invalid():
        raise ValueError()


def other_ways():
    a, b, c = source(), source(), source()
    safe(a) or abort(400)
    sink(a)
    if not safe(b):
        Problems.invalid()
    sink(b)
    with contextlib.suppress(ValueError):
        if not safe(c):
            Problems.invalid()
    sink(c)  # $ value


class Refusals:
    def forbid(self):
        raise PermissionError()


class View:
    def __init__(self, client):
        self.refusals = Refusals()
        self.client = client

    def get(self):
        self.client.send()
        value = source()
        sink(value)  # $ value
        if not safe(value):
            self.refusals.forbid()
        sink(value)


View(Broken())
