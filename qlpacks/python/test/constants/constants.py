import io
import limits
import settings
from limits import DOUBLE, GROWING, SIZES, TOKEN, Colours, Mode

STEP = 3
counter = 0
limits.REPLACED = True
GROWING["small"] = 2


def bump():
    global counter
    counter += 1


def numbers():
    n = 86
    sink("a" if 7 * 42 - n > 200 else source())
    sink("a" if 7 * 42 - n < 200 else source())  # $ value
    sink("a" if 7 / 2 == 3.5 and -7 // 2 == -4 and -7 % 3 == 2 else source())
    sink("a" if 2**70 + 1 > 2**70 and 0xFF & 0b11 == 3 and 1_000 == 1000 else source())
    sink("a" if 1 < STEP < 5 else source())
    sink("a" if 1 / 0 else source())  # $ value


def texts(other):
    mode = "fast"
    if mode.startswith("slow") or "x" in mode or len(mode) != 4:
        sink(source())
    if mode.upper() + "!" == "FAST!" and mode[1] == "a" and f"{mode}-{STEP}" == "fast-3":
        sink(source())  # $ value
    else:
        sink(source())
    if mode[1:3] != "as" or mode[:-1] != "fas" or mode[2:] != "st" or mode[-1] != "t":
        sink(source())
    if mode[::2] == "fs":
        sink(source())  # $ value
    if mode.startswith(other):
        sink(source())  # $ value
    if f"{STEP:03}" == "003" and f"{mode!r}" != "fast":
        sink(source())  # $ value
    if mode not in ("fast", "slow"):
        sink(source())


def names():
    if DOUBLE < limits.LIMIT or Colours.RED != "red" or SIZES["small"] > 1:
        sink(source())
    if counter > 0:
        sink(source())  # $ value
    if limits.REPLACED:
        sink(source())  # $ value
    if settings.DEBUG:
        sink(source())  # $ value
    if TOKEN:
        sink(source())  # $ value
    if GROWING["small"] > 1:
        sink(source())  # $ value
    mode = Mode.FAST
    if mode is Mode.SLOW or mode != Mode.FAST:
        sink(source())
    if mode != 1:
        sink(source())  # $ value


def one_leads_to_another(items):
    level = 1
    if STEP > 2:
        level = 2
    value = source()
    if level == 2:
        value = "fixed"
    sink(value)
    for item in items:
        if level != 2:
            sink(source())
    match "ABC"[level]:
        case "A" | "B":
            sink(source())
        case "C":
            sink(source())  # $ value
        case _:
            sink(source())


def changing(items, flag):
    count = 0
    for item in items:
        if count > 3:
            sink(source())  # $ value
        count += 1
    done = False

    def finish():
        nonlocal done
        done = True

    finish()
    if done:
        sink(source())  # $ value
    level = 1 if flag else 2
    if level == 2:
        sink(source())  # $ value


def dead_stores_and_sources():
    box = Box()
    value = "fixed"
    if STEP == 0:
        box.item = value = source()

        def never_made():
            sink(source())

    sink(box.item)
    sink(value)


def keys():
    prefix = "key"
    table = {}
    table[prefix + "A"] = "fixed"
    table[prefix + str(STEP)] = source()
    sink(table["keyA"])
    sink(table["key3"])  # $ value
    sink(table.get(prefix + "a".upper()))
    sink(["fixed", source()][STEP - 3])


def positions():
    items = []
    items.append("first")
    items.append(source())
    items.append("last")
    sink(items[0])
    items.pop(0)
    sink(items[0])  # $ value
    sink(items[-1])
    items.insert(0, "new")
    sink(items[0])
    sink(items[len(items) - 2])  # $ value
    del items[1]
    sink(items[1])
    for item in items:
        sink(item)


def positions_that_are_lost(flag, more):
    items = ["first", source()]
    items.reverse()
    sink(items[0])  # $ value
    others = ["first", source()]
    if flag:
        others.pop(0)
    sink(others[0])  # $ value
    queue = []
    queue.append("first")
    queue.append(source())
    sink(queue[0])
    shuffle(queue)
    sink(queue[0])  # $ value
    grown = []
    for item in more:
        grown.append(source())
    grown.append("last")
    sink(grown[0])  # $ value


def buffers():
    text = io.StringIO()
    sink(text.getvalue())
    text.write(source())
    sink(text.getvalue())  # $ taint


def functions_and_parts():
    low, high = 1, 2
    if low > high or max(low, high) > 2 or abs(-low) != 1 or "abc".isdigit():
        sink(source())
    if "a,b".split(",")[1] != "b" or "{}-x".format(low) != "1-x" or "key-%s" % "a" != "key-a":
        sink(source())
    parts = "a,b".split(",")
    parts.reverse()
    if parts[0] == "b":
        sink(source())  # $ value


def drop_first(items):
    items.pop(0)


def positions_that_others_move():
    given = ["first", source()]
    drop_first(given)
    sink(given[0])  # $ value
    cut = ["first", source()]
    del cut[:1]
    sink(cut[0])  # $ value


def sections():
    import configparser

    parser = configparser.ConfigParser()
    parser.set("main", "tool", "fixed")
    parser.set("main", "name", source())
    sink(parser.get("main", "tool"))
    sink(parser.get("main", "name"))  # $ value
