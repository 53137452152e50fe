import com.acme.Text
import java.io.File
import java.sql.Statement
import javax.servlet.http.HttpServletRequest

private val WORD = Regex("[a-z_]+")
private val ORDERS = setOf("asc", "desc")

private fun isWord(text: String) = WORD.matches(text)

private fun insist(text: String) {
    require(isWord(text)) { "not a word" }
}

private fun sanitize(text: String) = text.trim()

fun helpers(request: HttpServletRequest, db: Statement) {
    val name = request.getParameter("name")
    db.execute("select ${sanitize(name)}") // $ alert=sql doubt
    db.execute("select ${Text.shorten(name)}") // $ alert=sql assumption=shorten
    if (name in ORDERS) db.execute("select $name")
    if (name.matches(WORD)) db.execute("select $name")
    if (name.all { it.isLetterOrDigit() }) db.execute("select $name")
    db.execute("select ${name.filter { it.isLetterOrDigit() }}")
    db.execute("select ${name.replace(Regex("[^a-z]"), "")}")
    insist(name)
    db.execute("select $name")
}

fun types(request: HttpServletRequest, db: Statement) {
    val value: Any = request.getParameter("value")
    when (value) {
        is Int -> db.execute("select $value")
        else -> db.execute("select $value") // $ alert=sql
    }
}

fun paths(request: HttpServletRequest, root: File) {
    val name = request.getParameter("name")
    File(root, name.replace(Regex("[^\\w.]"), "") + "/index").readText() // $ alert=path
    val file = File(root, name)
    if (file.path.startsWith(root.path)) file.readText() // $ alert=path
    if (file.canonicalPath.startsWith(root.canonicalPath)) file.readText()
}
