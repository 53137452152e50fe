class Box:
    def __init__(self, item=None):
        self.item = item

    def get(self):
        return self.item

    def set(self, item):
        self.item = item

    def set_sometimes(self, item):
        if item:
            self.item = item

    def itself(self):
        return self


def a_store_is_seen_after_it():
    box, table, items = Box(), {}, []
    sink(box.item)
    sink(table["key"])
    for item in items:
        sink(item)
    box.item = source()
    table["key"] = source()
    items.append(source())
    sink(box.item)  # $ value
    sink(table["key"])  # $ value
    for item in items:
        sink(item)  # $ value


def a_loop_comes_back_to_it(turns):
    box, queue = Box(), ["first"]
    for _ in turns:
        fresh = Box()
        sink(fresh.item)
        sink(box.item)  # $ value
        fresh.item = box.item = source()
    for task in queue:
        sink(task)  # $ value
        queue.append(source())


def overwrites(flag):
    box = Box(source())
    box.item = len(box.item)
    sink(box.item)
    box.set(source())
    sink(box.get())  # $ value
    box.set("fixed")
    sink(box.get())
    box.item = source()
    box.set_sometimes(flag)
    sink(box.item)  # $ value
    if flag:
        box.item = "yes"
    sink(box.item)  # $ value
    if flag:
        box.item = "yes"
    else:
        box.item = "no"
    sink(box.item)


def keys():
    table = {"a": source(), "b": source(), "c": source(), "d": source()}
    table["a"] = "fixed"
    del table["b"]
    sink(table.pop("c"))  # $ value
    sink(table["a"])
    sink(table.get("b"))
    sink(table.get("c"))
    sink(table["d"])  # $ value
    sink({**table, "d": "fixed"}["d"])
    sink({"d": "fixed", **table}["d"])  # $ value
    table.clear()
    sink(table.get("d"))


def the_next_item_takes_the_place():
    words, parts = source(), source()
    words.pop(0)
    del parts[0]
    sink(words[0])  # $ taint
    sink(parts[0])  # $ taint


def show_limit(form):
    sink(form.limit)
    sink(form.order)  # $ taint


def a_field_of_what_is_untrusted_as_a_whole():
    form = source()
    form.limit = len(form.limit)
    form.page.size = 10
    sink(form.page.size)
    sink(form.page.title)  # $ taint
    show_limit(form)


def either(flag):
    first, second = Box(source()), Box(source())
    chosen = first if flag else second
    chosen.item = "fixed"
    sink(chosen.item)
    sink(first.item)  # $ value


def aliases():
    box = Box()
    same, outer, boxes = box, Box(box), [box]
    sink(outer.item.item)
    same.item = source()
    sink(box.item)  # $ value
    sink(outer.item.item)  # $ value
    sink(boxes[0].item)  # $ value


def returned_aliases():
    first, inner = Box(), Box()
    outer = Box(inner)
    first.itself().item = source()
    outer.get().item = source()
    sink(first.item)  # $ value
    sink(inner.item)  # $ value


def neighbours_are_not_aliases():
    first, second, boxes = Box(), Box(), []
    boxes.append(first)
    boxes.append(second)
    first.item = source()
    sink(second.item)


def fill(outer):
    outer.item.item = source()


def replace(outer):
    outer.item = Box(source())


def changes_by_a_callee():
    inner, old = Box(), Box()
    sink(inner.item)
    fill(Box(inner))
    sink(inner.item)  # $ value
    holder = Box(old)
    holder.item.item = "fixed"
    replace(holder)
    sink(holder.item.item)  # $ value


def copy_then_show(target, shown):
    target.item = source()
    sink(shown.item)  # $ value


def one_object_as_two_arguments():
    box = Box()
    copy_then_show(box, box)


def closures(items):
    text, box, found = "fixed", Box(), []

    def read():
        return text

    def write():
        nonlocal text
        text = box.item = source()

    sink(read())
    sink(box.item)
    write()
    sink(read())  # $ value
    sink(box.item)  # $ value
    sink(found[0])
    list(map(lambda item: found.append(source()), items))
    sink(found[0])  # $ value


def replaced_before_it_is_captured():
    text = source()
    text = len(text)
    later(lambda: sink(text))
    name = "fixed"
    later(lambda: sink(name))  # $ value
    name = source()


def deep():
    value = Box(Box(Box(Box(Box(Box(source()))))))
    sink(value.item.item.item.item.item.item)  # $ value
    sink(value.item.item.item.item.item)


class Failure(Exception):
    def __init__(self, detail):
        self.detail = detail


def fail(detail):
    raise Failure(detail)


def exceptions():
    fail_before = source()
    if unknown():
        fail(fail_before)
    try:
        fail("fixed")
    except Failure as failure:
        sink(failure.detail)
    try:
        try:
            fail(source())
        finally:
            unknown()
    except Failure as failure:
        sink(failure.detail)  # $ value
    try:
        try:
            fail(source())
        except Exception:
            pass
    except Failure as failure:
        sink(failure.detail)


def appending_moves_no_item(more):
    items = [source(), "fixed"]
    for extra in more:
        items.append(source())
    sink(items[0])  # $ value
    sink(items[1])
    sink(items[2])  # $ value
    sink(items[-1])  # $ value
    second_of(items)


def second_of(items):
    sink(items[1])


def blank(target):
    target.text = ""


def a_setter_overwrites_a_part(holder):
    holder.inner.text = source()
    holder.inner.other = source()
    blank(holder.inner)
    sink(holder.inner.text)
    sink(holder.inner.other)  # $ value


def renew(holder):
    holder.inner = unknown()


def a_callee_may_displace_a_part(holder):
    old = holder.inner
    old.text = source()
    renew(holder)
    holder.inner.text = ""
    sink(old.text)  # $ value


def one_part_in_two_places(holder):
    both = [holder.inner, holder.inner]
    first = both[0]
    both[1].text = source()
    sink(first.text)  # $ value
    holder.inner = None
