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
