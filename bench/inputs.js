// The seeded inputs of the Datalog programs: for each, the rows of its external predicates.
import { seeded } from "./measure.js";

const rows = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const inputs = {
  // Each node leads to a few others, so that most can reach most.
  closure(random = seeded(1)) {
    return { edge: rows(18_000, () => [random(6000), random(6000)]) };
  },

  // Layers of 900 nodes, each with two parents in the layer above.
  "same-generation"(random = seeded(2)) {
    const width = 900;
    const child = (index) => width + (index >> 1);
    return {
      parent: rows(2 * 36 * width, (index) => [
        child(index),
        (Math.floor(child(index) / width) - 1) * width + random(width),
      ]),
    };
  },

  // Modules of 500 variables, within which all assignments stay.
  "points-to"(random = seeded(3)) {
    const [modules, size] = [800, 500];
    const near = (index) => (index % modules) * size + random(size);
    return {
      allocate: rows(modules * 60, (index) => [near(index), index]),
      assign: rows(modules * 600, (index) => [near(index), near(index)]),
      load: rows(modules * 40, (index) => [near(index), near(index), random(8)]),
      store: rows(modules * 40, (index) => [near(index), random(8), near(index)]),
    };
  },

  // Functions of 1,500 statements with short jumps, where every other one assigns to one of 300 variables.
  "reaching-definitions"(random = seeded(4)) {
    const [total, size] = [90_000, 1500];
    const within = (node, offset) =>
      node - (node % size) + Math.max(0, Math.min(size - 1, (node % size) + offset));
    return {
      next: [
        ...rows(total, (node) => [node, within(node, 1)]),
        ...rows(total / 5, (index) => [5 * index, within(5 * index, random(30) - 20)]),
      ],
      defines: rows(total / 2, (index) => [2 * index, random(300)]),
    };
  },

  // A few nodes have most of the links.
  triangles(random = seeded(5)) {
    const node = () => Math.floor(100_000 * (random(1e6) / 1e6) ** 2.5);
    return { link: rows(1_500_000, () => [node(), node()]) };
  },

  aggregate(random = seeded(6)) {
    return {
      bought: rows(1_000_000, () => [random(100_000), random(1000)]),
      rated: rows(300_000, () => [random(1000), random(50_000), random(10)]),
    };
  },
};
