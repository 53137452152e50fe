"""Running this file confirms the times, and order.ql holds the control-flow graph to them."""

import contextlib

clock = 0


def t(value, *times):
    global clock
    assert clock in times, f"it is {clock}, not {times}"
    clock += 1
    return value


def dead():
    raise SystemExit("dead code ran")


never = dead


def test_operands():
    t(max, 0)(t(1, 1) + t(2, 2), *t([3], 3), key=t(abs, 4))
    {t("a", 5): t(1, 6), t("b", 7): t(2, 8)}
    t([1], 10)[t(0, 11)] = t(2, 9)
    t([1], 12)[t(0, 13)] += t(1, 14)
    f"{t(1, 15):{t(2, 16)}}"


def test_short_circuits():
    t(0, 0) and dead()
    t(1, 1) or dead()
    t(2, 3) if t(1, 2) else dead()
    t(2, 4) < t(1, 5) < dead()
    False and never()
    t(0, 6)


def test_loops():
    for number in t([1, 2, 3], 0):
        if t(number == 1, 1, 2):
            continue
        break
        never()
    else:
        dead()
    while t(False, 3):
        dead()
    else:
        t(0, 4)
    while True:
        t(0, 5)
        return
    never()


def test_comprehensions():
    [t(x, 3) for x in t([0, 1], 0) if t(x, 1, 2)]
    {t(x, 5): t(x, 6) for x in t([1], 4)}


def test_exceptions():
    try:
        t(1, 0) / t(0, 1)
        dead()
    except t(KeyError, 2):
        dead()
    except t(ZeroDivisionError, 3):
        t(0, 4)
    else:
        dead()
    finally:
        t(0, 5)
    with contextlib.suppress(KeyError):
        t({}, 6)["key"]
        dead()
    t(0, 7)


def test_finally_on_the_way_out():
    for _ in t([1], 0):
        try:
            try:
                break
            finally:
                t(0, 1)
        finally:
            t(0, 2)
        never()
    try:
        return t(0, 3)
    finally:
        t(0, 4)
    never()


def test_match():
    match t((1, 2), 0):
        case (1, x) if t(x > 2, 1):
            return dead()
        case [_, _] | None:
            return t(0, 2)
        case _:
            return dead()
    never()


def test_definitions():
    @t(lambda function: function, 0)
    def inner(a=t(1, 1)):
        pass

    class Inner(t(object, 2)):
        field = t(0, 3)

    assert t(True, 4), dead()


for name, test in list(globals().items()):
    if name.startswith("test_"):
        clock = 0
        test()
print("confirmed")
