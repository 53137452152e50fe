external predicate bought(int customer, int item);

external predicate rated(int item, int critic, int score);

predicate total(int customer, int points) {
  points = strictsum(int item, int critic, int score | bought(customer, item) and rated(item, critic, score) | score)
}

select count(int customer | exists(int points | total(customer, points) and points % 3 = 0))
