import Vapor
import WebKit

func routes(_ app: Application) {
    app.get("files", ":name") { req async throws -> String in
        let name = req.parameters.get("name")!
        try FileManager.default.removeItem(atPath: name) // $ sink=path-injection
        try await req.db.raw("SELECT \(unsafeRaw: name)").run() // $ sink=sql-injection
        try await req.db.raw("SELECT \(bind: name)").run()
        return name
    }
}

class Bridge: NSObject, WKScriptMessageHandler {
    var view: WKWebView!

    func userContentController(_ controller: WKUserContentController, didReceive message: WKScriptMessage) {
        view.evaluateJavaScript("show(\(message.body))") // $ sink=code-injection
        sqlite3_exec(nil, message.body as! String, nil, nil, nil) // $ sink=sql-injection
    }
}
