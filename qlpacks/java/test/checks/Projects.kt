import java.io.File
import java.sql.Statement
import javax.servlet.http.HttpServletRequest

private class Listing(var order: String, var term: String) {
    fun normalise() {
        order = when (order.lowercase()) {
            "asc", "desc" -> order
            else -> "asc"
        }
    }
}

private fun String.isName() = isNotEmpty() && all(Char::isLetter)

private fun File.isInside(folder: File) = canonicalFile.startsWith(folder.canonicalFile)

private fun safeName(name: String) = name.filter { it.isLetterOrDigit() || it in "._-" }

fun projects(request: HttpServletRequest, db: Statement, root: File) {
    val name = request.getParameter("name")
    val listing = Listing(name, request.getParameter("term"))
    listing.normalise()
    db.execute("order by id ${listing.order}")
    db.execute("select ${listing.term}") // $ alert=sql
    if (name.isName()) db.execute("select $name")
    if (name.toIntOrNull() != null) db.execute("select $name")
    db.execute("select ${name.takeIf { it in setOf("a", "b") } ?: "a"}")
    File(root, safeName(name)).listFiles() // $ alert=path
    val file = File(root, name)
    if (file.isInside(root)) file.readText()
    val other = root.resolve(request.getParameter("other")).normalize()
    other.readText() // $ alert=path
    check(other.startsWith(root))
    other.readText()
}
