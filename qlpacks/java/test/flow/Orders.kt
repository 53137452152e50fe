package shop

import shop.Probe.sink
import shop.Probe.source

data class Order(val note: String, var code: String = "none")

typealias Note = String

object Registry {
    @JvmStatic
    fun echo(text: Note) = text
}

class Till {
    companion object {
        fun open(text: String) = Order(text)
    }
}

fun String.shout() = "$this!"

@JvmOverloads
fun wrap(text: String, mark: String = "*") = mark + text + mark

fun properties() {
    val order = Order(code = "fixed", note = source())
    sink(order.note) // $ value
    sink(order.code)
    val (note, code) = order
    sink(note) // $ value
    sink(code)
    sink(Order("a").copy(code = source()).code) // $ value
    sink(Till.open(source()).note) // $ value
}

fun expressions(flag: Boolean, missing: String?) {
    sink(source().shout()) // $ taint
    sink("a ${source()} b") // $ taint
    sink(missing ?: source()) // $ value
    sink(source()?.trim()) // $ taint
    sink(when { flag -> source(); else -> "fixed" }) // $ value
    source().let { sink(it) } // $ value
    sink(source().run { "fixed" })
    sink(listOf(source()).map { it.trim() }.first()) // $ taint
}

suspend fun coroutines() {
    sink(kotlinx.coroutines.withContext(kotlinx.coroutines.Dispatchers.IO) { source() }) // $ value
}

fun intoJava() {
    sink(Box(source()).get()) // $ value
    sink(Label(source(), "red").text()) // $ value
}
