from collections import defaultdict
from functools import singledispatch

from django.utils.deprecation import MiddlewareMixin


class Bus:
    def __init__(self):
        self.listeners = defaultdict(list)

    def subscribe(self, topic, listener):
        self.listeners[topic].append(listener)

    def on(self, topic):
        def register(listener):
            self.listeners.setdefault(topic, []).append(listener)
            return listener

        return register

    def publish(self, topic, payload):
        for listener in self.listeners[topic]:
            listener(payload)


bus = Bus()
bus.subscribe("saved", lambda text: sink(text))  # $ value
bus.subscribe("deleted", lambda text: sink(text))


@bus.on("saved")
def also_saved(text):
    sink(text)  # $ value


@bus.on("deleted")
def also_deleted(text):
    sink(text)


OPERATIONS = dict(one=lambda text: sink(text))  # $ value
UNUSED = dict(one=lambda text: sink(text))
STEPS = [lambda text: sink(text)]  # $ value


@singledispatch
def show(value):
    pass


@show.register(str)
def show_text(value):
    sink(value)  # $ value


class Runner:
    def __init__(self, action):
        self.action = action

    def run(self, text):
        self.action(text)


def use():
    bus.publish("saved", source())
    bus.publish("unheard", source())
    bus.publish("deleted", "fixed")
    OPERATIONS["one"](source())
    for step in sorted(STEPS, key=str):
        step(source())
    show(source())
    Runner(lambda text: sink(text)).run(source())  # $ value
    Runner(lambda text: sink(text)).run("fixed")


class Locale(MiddlewareMixin):
    def process_request(self, incoming):
        incoming.locale = source()


def tracing(get_response):
    def middleware(incoming):
        incoming.trace = {"id": source(), "kind": "fixed"}
        return get_response(incoming)

    return middleware


def view(request):
    sink(request.locale)  # $ value
    sink(request.trace["id"])  # $ value
    sink(request.trace["kind"])
