SETTING = source()


def fetch():
    return source()
