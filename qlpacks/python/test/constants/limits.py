import enum

LIMIT = 40
DOUBLE = LIMIT * 2
REPLACED = False
TOKEN = ""
SIZES = {"small": 1, "large": 9}
GROWING = {"small": 1}


class Mode(enum.Enum):
    FAST = 1
    SLOW = 2


class Colours:
    RED = "red"


def refuse(why):
    raise PermissionError(why)
