/** `QlBuiltins`, as far as QL can say it. */
export const PRELUDE = `
module QlBuiltins {
  class BigInt = BuiltInBigInt;

  class ExtensionId = BuiltInExtensionId;

  bindingset[this]
  private signature class Value;

  private module Signatures<Value A, Value B> {
    signature predicate relation(A a, B b);

    signature B function(A a);
  }

  module EquivalenceRelation<Value T, Signatures<T, T>::relation/2 related> {
    private predicate numbered(T value, int number) = equivalenceRelation(related/2)(value, number)

    private newtype Numbered = Class(int number) { numbered(_, number) }

    class EquivalenceClass = Numbered;

    EquivalenceClass getEquivalenceClass(T value) {
      exists(int number | numbered(value, number) and result = Class(number))
    }
  }

  module InternSets<Value K, Value V, Signatures<K, V>::function/1 getAValue> {
    private predicate numbered(K key, int number) = internSets(getAValue/1)(key, number)

    private newtype Numbered = Members(int number) { numbered(_, number) }

    final class Set extends Numbered {
      predicate contains(V value) { exists(K key | this = getSet(key) and value = getAValue(key)) }
    }

    Set getSet(K key) { exists(int number | numbered(key, number) and result = Members(number)) }
  }

  module NewEntity<Value K> {
    private newtype FreshEntity = Fresh(K key)

    class EntityId = FreshEntity;

    EntityId map(K key) { result = Fresh(key) }
  }
}
`;
