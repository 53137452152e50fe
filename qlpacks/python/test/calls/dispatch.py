import ast
from collections import defaultdict


class Account:
    @property
    def name(self):
        return self._name

    @name.setter
    def name(self, value):
        sink(value)  # $ value
        self._name = value

    def _get_role(self):
        return self._role

    def _set_role(self, value):
        self._role = "guest"

    role = property(_get_role, _set_role)

    def __getitem__(self, key):
        return key

    def __enter__(self):
        return self._name


class Checked:
    def __set__(self, instance, value):
        sink(value)  # $ value


class Form:
    title = Checked()


def accessors():
    account = Account()
    account.name = source()
    account.role = source()
    sink(account.name)  # $ value
    sink(account.role)
    sink(account[source()])  # $ value
    with account as name:
        sink(name)  # $ value
    Form().title = source()


class Shell:
    def run(self, verb, text):
        getattr(self, "do_" + verb)(text)

    def do_echo(self, text):
        sink(text)  # $ value

    def help_echo(self, text):
        sink(text)


def first(text):
    sink(text)  # $ value


def second(text):
    sink(text)  # $ value


def unlisted(text):
    sink(text)


TABLE = {"first": first}
REGISTRY = {}
HOOKS = defaultdict(list)


def command(name):
    def register(function):
        REGISTRY[name] = function
        return function

    return register


@command("third")
def third(text):
    sink(text)  # $ value


def tables(name):
    Shell().run(name, source())
    TABLE[name](source())
    REGISTRY.get(name)(source())
    steps = []
    steps.append(second)
    for step in steps:
        step(source())


class Printer(ast.NodeVisitor):
    def visit_Name(self, node):
        sink(node)  # $ value

    def leave_Name(self, node):
        sink(node)


def visitors():
    Printer().visit(source())


def apply(callback, value):
    return callback(value)


def apply_twice(callback, value):
    return apply(callback, apply(callback, value))


def apply_nested(callback, value):
    def attempt():
        return callback(value)

    return attempt()


def helpers_keep_callbacks_apart():
    apply(lambda text: sink(text), source())  # $ value
    apply(lambda text: sink(text), "fixed")
    sink(apply_twice(lambda text: text, source()))  # $ value
    sink(apply_twice(lambda text: "fixed", source()))
    apply_nested(lambda text: sink(text), source())  # $ value
    apply_nested(lambda text: sink(text), "fixed")


class Loud:
    def write(self, text):
        sink(text)  # $ value


class Quiet:
    def write(self, text):
        sink(text)


class Reporter:
    def __init__(self, writer):
        self.writer = writer

    def report(self, text):
        self.writer.write(text)


def write_with(writer, text):
    writer.write(text)


def what_is_injected_decides():
    Reporter(Loud()).report(source())
    Reporter(Quiet()).report("fixed")
    write_with(Loud(), source())
    write_with(Quiet(), "fixed")
