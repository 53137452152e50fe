import functools
from functools import partial, wraps


def logged(function):
    @wraps(function)
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)

    return wrapper


def retried(times):
    def decorate(function):
        def attempt(*args, **kwargs):
            for _ in range(times):
                result = function(*args, **kwargs)
            return result

        return functools.update_wrapper(attempt, function)

    return decorate


class Counted:
    def __init__(self, function):
        self.function = function

    def __call__(self, *args):
        return self.function(*args)


def with_connection(function):
    def wrapper(*args, **kwargs):
        return function("connection", *args, **kwargs)

    return wrapper


def with_user(function):
    def wrapper(**kwargs):
        return function(user=source(), **kwargs)

    return wrapper


def discarding(function):
    def wrapper(text):
        return function("fixed")

    return wrapper


@logged
def given_data(text):
    sink(text)  # $ value
    return text


@logged
def given_none(text):
    sink(text)
    return "fixed"


@retried(3)
@logged
def stacked(first, second):
    sink(first)
    sink(second)  # $ value


@retried(3)
@logged
def stacked_too(first, second):
    sink(second)


@Counted
def counted(text):
    sink(text)  # $ value


@Counted
def counted_too(text):
    sink(text)


@with_connection
def shifted(connection, text):
    sink(connection)
    sink(text)  # $ value


@with_user
def supplied(user, page):
    sink(user)  # $ value
    sink(page)


@discarding
def shielded(text):
    sink(text)


class Service:
    def __init__(self, name):
        self.name = name

    @logged
    def run(self, first, second):
        sink(self.name)  # $ value
        sink(first)
        sink(second)  # $ value


def each_decoration_is_apart():
    sink(given_data(source()))  # $ value
    sink(given_none("fixed"))
    stacked("fixed", source())
    stacked_too("fixed", "fixed")
    counted(source())
    counted_too("fixed")
    shifted(source())
    supplied(page="first")
    shielded(source())
    Service(source()).run("fixed", second=source())


def join(first, second):
    sink(first)  # $ value
    sink(second)
    return first


def pair(first, second):
    sink(first)
    sink(second)  # $ value


def named(text, shell=None):
    sink(text)
    sink(shell)  # $ value


def partial_functions():
    sink(partial(join, source())("fixed"))  # $ value
    later = functools.partial(pair, "fixed")
    later(source())
    partial(named, shell=source())("fixed")
