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
