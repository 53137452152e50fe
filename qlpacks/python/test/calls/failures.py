class Refused(Exception):
    def __init__(self, reason, code):
        super().__init__(reason)
        self.reason = reason
        self.code = code


def refuse(text):
    raise Refused(text, 403)


def parse(text):
    raise ValueError("bad: " + text)


def between(text):
    try:
        refuse(text)
    finally:
        pass


def fields():
    try:
        between(source())
    except Refused as error:
        sink(error.reason)  # $ value
        sink(error.code)


def messages():
    try:
        parse(source())
    except ValueError as error:
        sink(str(error))  # $ taint
        sink(error.args[0])  # $ taint
        sink(f"failed: {error}")  # $ taint


def another_caller():
    try:
        parse("fixed")
    except ValueError as error:
        sink(str(error))


class Missing(LookupError):
    def __init__(self, name):
        self.name = name


def find(text):
    if text:
        raise Missing(text)
    raise Refused("fixed", 403)


def hide(text):
    try:
        parse(text)
    except ValueError as error:
        raise RuntimeError("failed") from error


def handlers_take_their_classes():
    try:
        find(source())
    except Refused as error:
        sink(str(error))
    except (KeyError, OSError) as error:
        sink(str(error))
    except LookupError as error:
        sink(error.name)  # $ value
        sink(str(error))  # $ taint
    except Exception as error:
        sink(str(error))
    try:
        hide(source())
    except Exception as error:
        sink(str(error))
