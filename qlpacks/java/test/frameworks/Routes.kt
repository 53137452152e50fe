import io.ktor.server.application.*
import io.ktor.server.response.*
import io.ktor.server.routing.*
import java.io.File

fun Application.routes() {
    routing {
        get("/file") {
            val name = call.parameters["name"] ?: return@get
            File(name).readText() // $ sink=path-injection
            call.respondRedirect(name) // $ sink=url-redirection
        }
    }
}
