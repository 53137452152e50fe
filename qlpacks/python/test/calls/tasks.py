import asyncio
import contextvars
import queue
import threading
from concurrent.futures import ThreadPoolExecutor

import blinker
from celery import shared_task
from django.dispatch import Signal, receiver


def in_thread(first, second):
    sink(first)
    sink(second)  # $ value


def by_keyword(text=None, other=None):
    sink(text)  # $ value
    sink(other)


def echo(text):
    return text


def fixed(text):
    return "fixed"


@shared_task(bind=True)
def task(self, text):
    sink(self)
    sink(text)  # $ value


async def threads_and_futures(loop):
    threading.Thread(target=in_thread, args=("fixed", source())).start()
    threading.Timer(1, by_keyword, kwargs={"text": source()}).start()
    with ThreadPoolExecutor() as pool:
        sink(pool.submit(echo, source()).result())  # $ value
        sink(pool.submit(fixed, source()).result())
    sink(await asyncio.to_thread(echo, source()))  # $ value
    sink(await loop.run_in_executor(None, echo, source()))  # $ value
    task.delay(source())


jobs, idle = queue.Queue(), queue.Queue()
local = threading.local()
tenant = contextvars.ContextVar("tenant")


def produce():
    jobs.put(source())
    local.user = source()
    local.zone = "fixed"
    tenant.set(source())


def consume():
    sink(jobs.get())  # $ value
    sink(idle.get())
    sink(local.user)  # $ value
    sink(local.zone)
    sink(tenant.get())  # $ value


saved, deleted = blinker.signal("saved"), blinker.signal("deleted")
paid = Signal()


@saved.connect
def on_saved(sender):
    sink(sender)  # $ value


def on_deleted(sender):
    sink(sender)


@receiver(paid)
def on_paid(sender, note, **kwargs):
    sink(sender)
    sink(note)  # $ value


def signals():
    deleted.connect(on_deleted)
    saved.send(source())
    paid.send(sender=None, note=source())


work = queue.Queue()


def queued(text):
    sink(text)  # $ value


def enqueue():
    work.put((queued, (source(),)))


def drain():
    function, arguments = work.get()
    function(*arguments)
