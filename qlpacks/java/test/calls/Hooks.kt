package calls.kotlin

import io.ktor.server.application.*
import io.ktor.util.*

fun source(): String = System.getenv("A")
fun sink(value: Any?) {}

fun interface Hook { fun fire(line: String) }
fun register(hook: Hook) = hook.fire(source())
fun named(line: String) = sink(line) // $ value

fun functions() {
    val hook = Hook { text -> sink(text) } // $ value
    val idle = Hook { sink(it) }
    hook.fire(source())
    idle.fire("fixed")
    register { sink(it) } // $ value
    java.util.function.Consumer<String> { sink(it) }.accept(source()) // $ value
    val table = mapOf("a" to ::named)
    table["a"]?.invoke(source())
}

interface Store { fun find(s: String) }
object Chosen : Store { override fun find(s: String) = sink(s) } // $ value
class Other : Store { override fun find(s: String) = sink(s) }
class Owner(private val store: Store) { fun ask() = store.find(source()) }
fun wire() = Owner(Chosen).ask()

class Account {
    var name: String = ""
        set(value) { field = value.trim() }
    val greeting: String get() = "Hello " + name
}

data class Target(val folder: String, val name: String)

fun properties() {
    val account = Account()
    account.name = source()
    sink(account.greeting) // $ taint
    val target = Target(source(), source()).copy(name = "fixed")
    sink(target.folder) // $ value
    sink(target.name)
}

class Missing(page: String) : RuntimeException("No page $page")
fun load(page: String): Nothing = throw Missing(page)

fun failures() {
    try { load(source()) }
    catch (e: IllegalStateException) { sink(e.message) }
    catch (e: Missing) { sink(e.message) } // $ taint
}

val Tenant = AttributeKey<String>("tenant")
val Shard = AttributeKey<String>("shard")

fun intercept(call: ApplicationCall) {
    call.attributes.put(Tenant, source())
    call.attributes.put(Shard, "one")
}

fun handle(call: ApplicationCall) {
    sink(call.attributes[Tenant]) // $ value
    sink(call.attributes.getOrNull(Tenant)) // $ value
    sink(call.attributes[Shard])
}
