/** Provides the kinds of input that an analysis takes to be an attacker's. */

/** Holds if `kind`, or all that it groups, is turned on or off. The greatest `priority` decides. */
extensible predicate threatModelConfiguration(string kind, boolean enable, int priority);

/** Holds if `kind` is part of `group`. Every kind is part of `all`. */
extensible predicate threatModelGrouping(string kind, string group);

/** Holds if sources of the given kind count in this analysis. */
bindingset[kind]
predicate currentThreatModel(string kind) {
  max(string name, boolean enable, int priority |
    threatModelConfiguration(name, enable, priority) and
    (name = [kind, "all"] or threatModelGrouping+(kind, name))
  |
    enable order by priority
  ) = true
}
