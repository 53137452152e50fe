import sqlite3


class Store:
    def __init__(self, path):
        self.db = sqlite3.connect(path)

    def orders_of(self, owner):
        return self.db.execute(f"SELECT * FROM orders WHERE owner = '{owner}'").fetchall()
