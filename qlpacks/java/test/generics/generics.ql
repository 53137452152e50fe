import java

query predicate signatures(string name, int position, string type) {
  exists(Member member | name = member.getName() |
    type = genericParameterType(member, position).toString()
    or
    position = -1 and type = genericType(member).toString() and type != "void"
  )
}

query predicate bounds(string wildcard, string side, string erasure) {
  exists(Wildcard used |
    wildcard = used.toString() and
    used =
      genericParameterType(any(Method method | method.hasName(["sort", "aliased"])), _)
          .(ParameterizedType)
          .getATypeArgument()
  |
    side = "upper" and erasure = used.getUpperBoundType().getErasure().getName()
    or
    side = "lower" and erasure = used.getLowerBoundType().getErasure().getName()
    or
    side = "none" and used.isUnconstrained() and erasure = used.getErasure().getName()
  )
}
