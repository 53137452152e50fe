import kit.net as net


def connect():
    return net.Client("host", timeout=3)


class Secure(net.Client):
    def on_text(self, text):
        self.send(text)


connect().send("hello")
