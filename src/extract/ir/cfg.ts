import type { Block, IrFunction } from "./model.ts";

/** Numbers the blocks that can be reached, and finds their predecessors and dominators (Cooper, Harvey and Kennedy). */
export function connect(target: IrFunction): void {
  const blocks = postorder(target.entry).reverse();
  target.blocks = blocks;
  for (const [number, block] of blocks.entries()) {
    block.number = number;
    for (const { block: next } of block.successors)
      if (!next.predecessors.includes(block)) next.predecessors.push(block);
  }
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of blocks.slice(1)) {
      const dominator = block.predecessors
        .filter((other) => other.number === 0 || other.dominator !== undefined)
        .reduce(commonDominator);
      changed ||= dominator !== block.dominator;
      block.dominator = dominator;
    }
  }
}

function postorder(entry: Block): Block[] {
  const order: Block[] = [];
  const seen = new Set([entry]);
  const path = [{ block: entry, next: entry.successors.length }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    const successor = top.block.successors[--top.next]?.block;
    if (successor === undefined) order.push((path.pop() as typeof top).block);
    else if (seen.size < seen.add(successor).size)
      path.push({ block: successor, next: successor.successors.length });
  }
  return order;
}

function commonDominator(first: Block, second: Block): Block {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.number > b.number) a = a.dominator as Block;
    else b = b.dominator as Block;
  }
  return a;
}
