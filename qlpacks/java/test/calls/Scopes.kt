package calls.kotlin

import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.channels.Channel

class Settings { var host = ""; var port = "" }
inline fun <T> logged(block: () -> T): T = block()
typealias Handler = (String) -> Unit

fun scopes() {
    source().let { sink(it) } // $ value
    sink(source().run { this }) // $ value
    val a = Settings().apply { host = source() }
    sink(a.host) // $ value
    sink(a.port)
    val b = Settings().also { it.host = source() }
    sink(b.host) // $ value
    with(b) { sink(host) } // $ value
    sink(logged { source() }) // $ value
    sink(logged { "fixed" })
    val lazily by lazy { source() }
    sink(lazily) // $ value
}

class Router {
    private val handlers = mutableMapOf<String, Handler>()
    private val listeners = mutableListOf<Handler>()
    val name by lazy { source() }
    fun on(path: String, handler: Handler) { handlers[path] = handler }
    fun listen(handler: Handler) { listeners += handler }
    fun fire(path: String, body: String) { handlers[path]?.let { it(body) } }
    fun tell(body: String) = listeners.forEach { it(body) }
}

class Greet { operator fun invoke(name: String) = sink(name) } // $ value
interface Repo { fun load(id: String) }
class Sql : Repo { override fun load(id: String) = sink(id) } // $ value
class Cached(inner: Repo) : Repo by inner

fun wiring(router: Router) {
    router.on("/a") { sink(it) } // $ value
    router.listen { sink(it) } // $ value
    router.fire("/a", source())
    router.tell(source())
    sink(router.name) // $ value
    val greet = Greet()
    greet(source())
    Cached(Sql()).load(source())
    val own = object : Repo { override fun load(id: String) = sink(id) } // $ value
    own.load(source())
}

suspend fun coroutines(scope: CoroutineScope) {
    val s = source()
    sink(withContext(Dispatchers.IO) { s }) // $ value
    sink(scope.async { s }.await()) // $ value
    scope.launch { sink(s) } // $ value
    flow { emit(s) }.map { it.trim() }.collect { sink(it) } // $ taint
    flowOf(s).collect { sink(it) } // $ value
    val channel = Channel<String>()
    scope.launch { channel.send(s) }
    for (item in channel) sink(item) // $ value
}

class Denied(val user: String) : Exception("Denied")
fun deny(user: String): String = throw Denied(user)

fun results() {
    runCatching { load(source()) }.onFailure { sink(it.message) } // $ taint
    runCatching { source() }.onSuccess { sink(it) } // $ value
    try { deny(source()) } catch (e: Denied) { sink(e.user) } // $ value
    try { require(false) { "Bad ${source()}" } } catch (e: IllegalArgumentException) { sink(e.message) } // $ taint
    try { error(source()) } catch (e: IllegalStateException) { sink(e.message) } // $ taint
}

fun <T> retried(times: Int = 3, block: (Int) -> T): T = block(times)
fun dropped(s: String) = sink(s) // $ value
fun passed(s: String) = sink(s) // $ value

fun idioms(name: String) {
    sink(retried { source() }) // $ value
    sink(retried { "fixed" })
    sink(buildString { append("a"); append(source()) }) // $ taint
    sink(buildList { add(source()) }[0]) // $ value
    mapOf("a" to ::dropped).getValue(name)(source())
    source().let(::passed)
    runCatching { source() }.fold({ sink(it) }, { }) // $ value
}

fun interface Check<T> { fun test(value: T): Boolean }

class Registry {
    companion object {
        private val checks = mutableListOf<Check<String>>()
        fun add(check: Check<String>) { checks.add(check) }
        fun passes(s: String) = checks.any { it.test(s) }
    }
}

fun registered() {
    Registry.add { sink(it); true } // $ value
    Registry.passes(source())
}
