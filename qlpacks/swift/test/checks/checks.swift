import Acme
import Vapor

let columns: Set<String> = ["name", "price"]
let root = URL(fileURLWithPath: "/srv/files")

struct Page {
    var order: String
    var term: String
}

func isWord(_ text: String) -> Bool { text.allSatisfy { $0.isLetter || $0.isNumber } }

func requireWord(_ text: String) throws {
    guard isWord(text) else { throw Abort(.badRequest) }
}

func inspect(_ page: Page) throws { try requireWord(page.order) }

func sanitize(_ text: String) -> String { text.trimmingCharacters(in: .whitespaces) }

func isValidName(_ text: String) -> Bool { text.count < 40 }

func helpers(req: Request) throws {
    var page = Page(order: req.parameters.get("order")!, term: req.parameters.get("term")!)
    sqlite3_exec(nil, "select " + page.order, nil, nil, nil) // $ alert=sql
    try inspect(page)
    sqlite3_exec(nil, "select " + page.order, nil, nil, nil)
    sqlite3_exec(nil, "select " + page.term, nil, nil, nil) // $ alert=sql
    if Int(page.term) != nil { sqlite3_exec(nil, "select " + page.term, nil, nil, nil) }
    if !columns.contains(page.term) { page.term = "name" }
    sqlite3_exec(nil, "select " + page.term, nil, nil, nil)
}

func types(req: Request) {
    let value: Any = req.parameters.get("value")!
    if value is Int { sqlite3_exec(nil, "select \(value)", nil, nil, nil) }
    if let number = value as? Int { sqlite3_exec(nil, "select \(number)", nil, nil, nil) }
    if value is String { sqlite3_exec(nil, "select \(value)", nil, nil, nil) } // $ alert=sql
}

func names(req: Request) {
    let name = req.parameters.get("name")!
    sqlite3_exec(nil, "select " + sanitize(name), nil, nil, nil) // $ alert=sql doubt
    sqlite3_exec(nil, "select " + Words.shorten(name), nil, nil, nil) // $ alert=sql assumption=shorten
    sqlite3_exec(nil, "select '" + name.replacingOccurrences(of: "'", with: "''") + "'", nil, nil, nil)
    if isValidName(name) { sqlite3_exec(nil, "select " + name, nil, nil, nil) } // $ alert=sql doubt
}

func paths(req: Request) throws {
    let name = req.parameters.get("name")!
    let file = root.appendingPathComponent(name)
    if file.path.hasPrefix(root.path) { try FileManager.default.removeItem(at: file) } // $ alert=path
    if file.standardizedFileURL.path.hasPrefix(root.path) { try FileManager.default.removeItem(at: file) }
    try FileManager.default.removeItem(atPath: "/srv/" + name.replacingOccurrences(of: "/", with: "")) // $ alert=path
    try FileManager.default.removeItem(atPath: "/srv/" + name.filter { $0.isLetter })
}
