/**
 * What a flow search found, as rows of five integers. The first is the kind. Vertices, states and contents are their codes.
 *
 * | kind | the other columns                | says                                                               |
 * |------|----------------------------------|--------------------------------------------------------------------|
 * | 0    | point, vertex, state, path       | a point on a way to an end                                         |
 * | 1    | point                            | it is a start                                                      |
 * | 2    | point                            | it is an end                                                       |
 * | 3    | point, next                      | a step                                                             |
 * | 4    | argument, entry, exit, out       | the step from `argument` to `out` passes through a function        |
 * | 5    | path, content, rest              | the path 0 is the whole value, and 1 is somewhere inside it        |
 * | 6    | vertex, how many contents        | the vertex kept only so many contents of a path that had more      |
 */
import type { Table } from "../../../store/values.ts";
import { ABSENT, doubled } from "../numbering.ts";
import { type AccessPaths, SOMEWHERE, WHOLE } from "./access-paths.ts";
import { KEPT_DEPTHS, PATH, POINT_STATE, type Tabulation, VERTEX } from "./tabulation.ts";
import type { Ways } from "./useful.ts";

const [POINT, START, END, STEP, PASSAGE, CONTENT, WIDENED] = [0, 1, 2, 3, 4, 5, 6];

export class FlowFacts implements Table {
  size = 0;
  columns: Int32Array[] = Array.from({ length: 5 }, () => new Int32Array(64));
  private readonly paths: AccessPaths;
  private readonly writtenPaths = new Set([WHOLE, SOMEWHERE]);
  /** The points of each search are numbered on from those of the last. */
  private firstPoint = 0;

  constructor(paths: AccessPaths) {
    this.paths = paths;
  }

  addSearch(search: Tabulation, ways: Ways): void {
    const { points, graph, predecessors, passages } = search;
    const first = this.firstPoint;
    this.firstPoint += points.size;
    for (const point of search.starts) if (ways.has(point)) this.add(START, first + point);
    for (const point of ways.ends) this.add(END, first + point);
    const steppedTo = new Int32Array(points.size).fill(ABSENT);
    for (let point = 0; point < points.size; point++) {
      if (!ways.has(point)) continue;
      const path = this.addPath(points.get(point, PATH));
      this.add(
        POINT,
        first + point,
        graph.codes[points.get(point, VERTEX)],
        points.get(point, POINT_STATE),
        path,
      );
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const from = predecessors.left(at);
        if (steppedTo[from] !== point && ways.hasStep(from, point))
          this.add(STEP, first + from, first + point);
        steppedTo[from] = point;
      }
      const written = passages.first(point) === ABSENT ? undefined : new Set<number>();
      for (let at = passages.first(point); written !== undefined && at !== ABSENT; at = passages.next(at)) {
        const [argument, exit] = [passages.left(at), passages.right(at)];
        if (
          ways.hasPassage(argument, exit, point) &&
          written.size < written.add(argument * points.size + exit).size
        )
          this.add(PASSAGE, first + argument, first + search.entryOf(exit), first + exit, first + point);
      }
    }
    const widened = [...search.widened].filter((point) => ways.has(point));
    for (const vertex of new Set(widened.map((point) => points.get(point, VERTEX))))
      this.add(WIDENED, graph.codes[vertex], KEPT_DEPTHS[search.coarseness[vertex]]);
  }

  private addPath(path: number): number {
    const { paths, writtenPaths } = this;
    if (paths.depth(path) === 0) return WHOLE;
    if (writtenPaths.size < writtenPaths.add(path).size)
      this.add(CONTENT, path, paths.content(path), this.addPath(paths.rest(path)));
    return path;
  }

  private add(kind: number, a: number, b = 0, c = 0, d = 0): void {
    if (this.size === this.columns[0].length) this.columns = this.columns.map(doubled);
    const { columns } = this;
    const row = this.size++;
    columns[0][row] = kind;
    columns[1][row] = a;
    columns[2][row] = b;
    columns[3][row] = c;
    columns[4][row] = d;
  }
}
