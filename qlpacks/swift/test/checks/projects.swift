import Vapor

struct Listing {
    var order: String

    mutating func normalise() {
        switch order {
        case "asc", "desc": break
        default: order = "asc"
        }
    }
}

func locate(_ name: String) -> URL? {
    let file = root.appendingPathComponent(name).resolvingSymlinksInPath()
    guard file.path.hasPrefix(root.path + "/") else { return nil }
    return file
}

func safeName(_ name: String) -> String { name.filter { $0.isLetter || $0 == "." } }

func isName(_ text: String) -> Bool { text.range(of: "^[a-z]+$", options: .regularExpression) != nil }

func projects(req: Request) throws {
    let name = req.parameters.get("name")!
    if let file = locate(req.parameters.get("file")!) { try FileManager.default.removeItem(at: file) }
    try FileManager.default.removeItem(atPath: "/srv/" + safeName(name)) // $ alert=path
    if isName(name) { sqlite3_exec(nil, "select " + name, nil, nil, nil) }
    if name.allSatisfy(\.isNumber) { sqlite3_exec(nil, "select " + name, nil, nil, nil) }
    var listing = Listing(order: name)
    listing.normalise()
    sqlite3_exec(nil, "order by id " + listing.order, nil, nil, nil)
    guard !name.contains("..") else { return }
    try FileManager.default.removeItem(atPath: "/srv/" + name)
}
