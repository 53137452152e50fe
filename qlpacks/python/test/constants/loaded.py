import os

RAW = False
globals().update(os.environ)


def run():
    if RAW:
        sink(source())  # $ value
