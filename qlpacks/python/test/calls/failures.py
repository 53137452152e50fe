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
