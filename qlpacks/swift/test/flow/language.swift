func source() -> String { "" }
func sink(_ value: Any?) {}
func safe(_ text: String) -> Bool { true }

protocol Reader { func read() -> String }

final class Network: Reader {
    func read() -> String { source() }
}

struct Line { let name: String; var code = "" }

extension Line {
    var title: String { name }
}

extension String {
    func wrap(in tag: String = "b") -> String { "<\(tag)>\(self)" }
}

enum Reply { case text(String), pair(first: String, second: String) }

func pick(first: String, _ other: String) -> String { first }
func pick(second: String, _ other: String) -> String { other }
func fill(_ text: inout String) { text = source() }
func later(then: (String) -> Void) async throws { then(source()) }

func types(reader: Reader) {
    sink(reader.read()) // $ value
    let line = Line(name: source())
    sink(line.title) // $ value
    sink(line.code)
    switch Reply.pair(first: "clean", second: source()) {
    case let .pair(first, second):
        sink(first)
        sink(second) // $ value
    case .text: break
    }
    let reply: Reply = .text(source())
    if case .text(let text) = reply { sink(text) } // $ value
}

func functions(maybe: String?) async throws {
    sink(pick(first: source(), "clean")) // $ value
    sink(pick(second: source(), "clean"))
    sink("a" + source().wrap()) // $ taint
    var filled = ""
    fill(&filled)
    sink(maybe ?? filled) // $ value
    try await later { sink($0) } // $ value
    guard let text = maybe, !text.isEmpty else { return }
    if safe(filled) { sink(filled) }
    for item in [filled].map({ $0 }) where item != "" { sink(item) } // $ value
    #if os(Windows)
    sink(filled)
    #endif
}
