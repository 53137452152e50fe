// A service that keeps notes. It has a flaw on purpose.
import Vapor

struct Notes {
    let folder: String

    func remove(named name: String) throws {
        try FileManager.default.removeItem(atPath: "\(folder)/\(name)")
    }
}

func routes(_ app: Application) {
    app.delete("notes") { req -> HTTPStatus in
        try Notes(folder: "/srv/notes").remove(named: req.query.get(at: "name"))
        return .noContent
    }
}
