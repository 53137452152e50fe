import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Cell, Location } from "../../ql/results.ts";
import { counted } from "../../support/words.ts";
import type { Answer } from "../../workbench/tasks.ts";
import { Empty, placeText, Tabs, usePaged } from "../parts.tsx";

type Show = (place: Location) => void;

function Value({ cell, show }: { cell: Cell; show: Show }): VNode {
  if (typeof cell !== "object")
    return <td class={typeof cell === "number" ? "figure" : ""}>{String(cell)}</td>;
  const { label, location } = cell;
  return (
    <td>
      {location ? (
        <button type="button" class="link" onClick={(): void => show(location)}>
          {label} <span class="detail">{placeText(location)}</span>
        </button>
      ) : (
        label
      )}
    </td>
  );
}

function Table({
  titles,
  rows,
  show,
}: {
  titles: readonly string[];
  rows: readonly (readonly Cell[])[];
  show: Show;
}): VNode {
  const [shown, more] = usePaged(rows);
  return rows.length === 0 ? (
    <Empty>No rows.</Empty>
  ) : (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {titles.map((title, index) => (
              <th key={index} class={typeof rows[0][index] === "number" ? "figure" : ""}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <Value key={column} cell={cell} show={show} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}

export function Results({
  answer: { sets, profile, milliseconds },
  show,
}: {
  answer: Answer;
  show: Show;
}): VNode {
  const titleOf = ({ name }: Answer["sets"][number]): string => (name === "#select" ? "Results" : name);
  const names = [
    ...sets.map(titleOf).sort((a, b) => Number(b === "Results") - Number(a === "Results")),
    ...(profile.length > 0 ? ["Profile"] : []),
  ];
  const [chosen, choose] = useState(names[0]);
  const set = sets.find((each) => titleOf(each) === chosen);
  return (
    <>
      <div class="bar">
        <Tabs names={names} chosen={chosen} choose={choose} />
        <span class="end detail" role="status">
          {set &&
            `${counted(set.total, "row")}${set.total > set.rows.length ? `, of which the first ${set.rows.length} are here,` : ""} in `}
          {(milliseconds / 1000).toFixed(2)} s
        </span>
      </div>
      {set ? (
        <Table titles={set.columns.map(({ name }) => name)} rows={set.rows} show={show} />
      ) : (
        <Table
          titles={["ms", "rows", "iterations", "predicate", "place"]}
          rows={profile.map((each) => [
            Math.round(each.milliseconds),
            each.rows,
            each.iterations,
            each.name,
            each.place ?? "",
          ])}
          show={show}
        />
      )}
    </>
  );
}
