enum Mode { case fast, slow }

struct Limits {
    static let most = 40
    static var verbose = false
}

func values() {
    let name = "fast"
    if Limits.most / 3 != 13 || !name.hasPrefix("f") || name.count != 4 { sink(source()) }
    if Limits.verbose { sink(source()) } // $ value
    var done = false
    done.toggle()
    if done { sink(source()) } // $ value
    let mode = Mode.fast
    switch mode {
    case .slow: sink(source())
    case .fast: sink(source()) // $ value
    }
}

func positions() {
    var items = ["a"]
    items.append(source())
    items.insert("b", at: 0)
    sink(items[1])
    items.removeFirst()
    sink(items[1]) // $ value
    var copy = items
    copy.removeFirst()
    sink(items[1]) // $ value
}

func die() -> Never { fatalError("no") }

func warn() { print("no") }

func endings() {
    let a = source()
    if !safe(a) { warn() }
    sink(a) // $ value
    if !safe(a) { die() }
    sink(a)
}

enum Options {
    static let debug = true
    static let prefix = "key"
    static func off() -> Bool { return false }
}

func settings() {
    serve(source(), Options.debug) // $ value
    serve(source(), !Options.debug)
    serve(source(), Options.off())
    if Options.off() || "\(Options.prefix)-1" != "key-1" { sink(source()) }
    let half: Double = 1 / 2
    if half > 0 { sink(source()) } // $ value
    let table = ["key1": source(), "key2": "a"]
    sink(table[Options.prefix + "2"])
    sink(table[Options.prefix + "1"]) // $ value
    let items = ["a", source()]
    sink(items[Limits.most - 40])
    let a = source(), b = source()
    if !safe(a) { preconditionFailure() }
    sink(a)
    guard safe(b) else { die() }
    sink(b)
}
