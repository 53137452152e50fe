const val WIDTH = 3

fun deny(): Nothing = throw IllegalStateException()

fun choices() {
    val mode = "fast"
    when (mode.length + WIDTH) {
        7 -> sink(source()) // $ value
        else -> sink(source())
    }
    if (mode.uppercase() != "FAST") sink(source())
    val items = mutableListOf("a", source())
    sink(items[0])
    items.removeAt(0)
    sink(items[0]) // $ value
    val a = source()
    if (!safe(a)) error("no")
    sink(a)
    val b = source()
    if (!safe(b)) deny()
    sink(b)
}

object Limits {
    val mode = "fast"
    val debug = true
    var raw = false
}

fun settings() {
    if (Limits.mode in listOf("a", "b") || "${Limits.mode}$WIDTH" != "fast3") sink(source())
    if (Limits.raw) sink(source()) // $ value
    serve(source(), Limits.debug) // $ value
    serve(source(), !Limits.debug)
    val queue = mutableListOf("a", "b")
    queue.add(0, source())
    sink(queue[1])
    sink(queue[0]) // $ value
    val a = source()
    if (!safe(a)) System.exit(1)
    sink(a)
}
