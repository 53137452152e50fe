/** INTERNAL: Do not use. Orders syntax, though all that a macro gives has one location. */

private import quern.syntax.AstNode

private predicate sharesLineWithParent(AstNode node) {
  exists(Location own, Location outer |
    own = node.getLocation() and outer = node.getParent().getLocation()
  |
    own.getStartLine() = outer.getStartLine()
  )
}

private string routeTo(AstNode node) {
  exists(int field, int index | syntax(node, _, _, field, index, _) |
    if sharesLineWithParent(node)
    then result = routeTo(node.getParent()) + "/" + field + "." + index
    else result = field + "." + index
  )
}

int orderOf(AstNode node) {
  node =
    rank[result](AstNode each, Location place |
      place = each.getLocation()
    |
      each
      order by
        place.getFile().getAbsolutePath(), place.getStartLine(), place.getStartColumn(),
        place.getEndLine(), place.getEndColumn(), routeTo(each)
    )
}
