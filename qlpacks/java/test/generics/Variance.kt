package shop

open class Item

class Receipt

enum class Size { SMALL }

class Source<out T>

class Sink<in T>

typealias Items<T> = List<T>

class Declared : Catalogue {
  var stock: List<Item> = listOf()

  fun covariant(open: List<Item>, final: List<Receipt>, text: Set<String>, sizes: List<Size>): List<Item> = open

  fun invariant(plain: MutableList<Item>, inner: MutableList<List<Item>>, map: Map<Item, List<Item>>) {}

  fun own(source: Source<Item>, sink: Sink<Item>, any: Sink<Any>, nested: List<Source<Receipt>>) {}

  fun consumer(): Sink<List<Item>> = Sink()

  fun projected(a: MutableList<out Item>, b: MutableList<in Int>, c: Map<*, *>, d: Array<out Item>, e: Array<in Item>) {}

  fun <T : Item> aliased(items: Items<T>, each: (T) -> Unit) {}

  fun annotated(a: List<@JvmSuppressWildcards Item>, b: @JvmSuppressWildcards List<List<Item>>): List<@JvmWildcard String> = listOf()

  @JvmSuppressWildcards
  fun suppressed(a: List<Item>, b: @JvmSuppressWildcards(false) List<String>) {}

  @JvmSuppressWildcards(false)
  fun unsuppressed(): List<Item> = listOf()

  override fun names(): List<String> = listOf()
}
