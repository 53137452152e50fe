import Vapor

func source() -> String { "" }
func sink(_ value: Any?) {}

func run(_ s: String) { sink(s) } // $ value
func apply(_ s: String, change: (String) -> String) -> String { change(s) }

class Button {
    var onTap: ((String) -> Void)?
    func tap() { onTap?(source()) }
}

func functions(button: Button) async {
    button.onTap = { sink($0) } // $ value
    let table: [String: (String) -> Void] = ["run": run, "log": { sink($0) }]
    table["run"]?(source())
    sink(apply(source()) { $0 }) // $ value
    sink(apply(source()) { _ in "fixed" })
    let s = source()
    DispatchQueue.main.async { sink(s) } // $ value
    sink(await Task { s }.value) // $ value
}

protocol Store { func find(_ s: String) }
struct Chosen: Store { func find(_ s: String) { sink(s) } } // $ value
struct Unused: Store { func find(_ s: String) { sink(s) } }

class Owner {
    let store: Store
    init(store: Store) { self.store = store }
    func ask() { store.find(source()) }
}

func dispatch() { Owner(store: Chosen()).ask() }

struct Tenant: StorageKey { typealias Value = String }
struct Shard: StorageKey { typealias Value = String }

func middleware(request: Request) {
    request.storage[Tenant.self] = source()
    request.storage.set(Shard.self, to: "one")
}

func handler(request: Request) {
    sink(request.storage[Tenant.self]) // $ value
    sink(request.storage.get(Tenant.self)) // $ value
    sink(request.storage[Shard.self])
}

enum Failure: Error { case missing(String) }
struct Refused: Error { let user: String; let code: String }

func load(_ page: String) throws { throw Failure.missing(page) }
func refuse(_ user: String) throws { throw Refused(user: user, code: "403") }

func failures() {
    do { try load(source()) } catch Failure.missing(let page) { sink(page) } // $ value
    do { try load("fixed") } catch Failure.missing(let page) { sink(page) }
    do { try refuse(source()) } catch let error as Refused {
        sink(error.user) // $ value
        sink(error.code)
    }
}

struct Point {
    var label = ""
    mutating func mark(_ s: String) { label = s }
}

class Box {
    var text = ""
    var shown: String {
        get { text }
        set { text = newValue }
    }
    func same() -> Box { self }
}

func fill(_ point: inout Point) { point.label = source() }

func order(box: Box) {
    sink(box.text)
    box.text = source()
    sink(box.text) // $ value
    box.text = "fixed"
    sink(box.text)
    box.shown = source()
    sink(box.shown) // $ value
    var map: [String: String] = [:]
    map["a"] = source()
    sink(map["a"]) // $ value
    map.removeValue(forKey: "a")
    sink(map["a"])
}

func copies(a: Point, list: [String], first: Box, second: Box) {
    var other = a
    other.label = source()
    sink(a.label)
    var marked = a
    marked.mark(source())
    sink(marked.label) // $ value
    var filled = a
    fill(&filled)
    sink(filled.label) // $ value
    sink(a.label)
    var longer = list
    longer.append(source())
    sink(list[0])
    let same = first
    same.text = source()
    sink(first.text) // $ value
    second.same().text = source()
    sink(second.text) // $ value
}
