/** The small things that every view is made of. */
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Location } from "../ql/results.ts";
import type { Loading } from "./hooks.ts";

const PAGE = 200;

export function placeText({ path, startLine, cell }: Location): string {
  return cell === undefined ? `${path}:${startLine}` : `${path}, cell ${cell.number}, line ${cell.startLine}`;
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

export function Failure({ message }: { message: string }): VNode {
  return (
    <pre class="failure" role="alert">
      {message}
    </pre>
  );
}

export function Loaded<T>({ state, children }: { state: Loading<T>; children: (value: T) => VNode }): VNode {
  if (state.error !== undefined) return <Failure message={state.error} />;
  return state.value === undefined ? <Empty>Working…</Empty> : children(state.value);
}

/** Shows a page of a long list at a time. */
export function usePaged<T>(items: readonly T[]): [shown: readonly T[], more: VNode | null] {
  const [length, setLength] = useState(PAGE);
  useEffect(() => setLength(PAGE), [items.length]);
  const left = items.length - length;
  return [
    items.slice(0, length),
    left <= 0 ? null : (
      <button type="button" class="more" onClick={(): void => setLength(length * 2)}>
        Show more ({left.toLocaleString("en")} left)
      </button>
    ),
  ];
}

export function Row({
  isChosen,
  choose,
  children,
}: {
  isChosen: boolean;
  choose: () => void;
  children: ComponentChildren;
}): VNode {
  return (
    <button type="button" class="row" aria-current={isChosen} onClick={choose}>
      {children}
    </button>
  );
}

export function Tabs<Name extends string>({
  names,
  chosen,
  choose,
}: {
  names: readonly Name[];
  chosen: Name;
  choose: (name: Name) => void;
}): VNode {
  return (
    <div class="tabs" role="tablist">
      {names.map((name) => (
        <button
          type="button"
          role="tab"
          key={name}
          aria-selected={name === chosen}
          onClick={(): void => choose(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function Select({
  label,
  value,
  options,
  choose,
}: {
  label: string;
  value: string;
  options: readonly (readonly [value: string, text: string])[];
  choose: (value: string) => void;
}): VNode {
  return (
    <select aria-label={label} value={value} onChange={(event): void => choose(event.currentTarget.value)}>
      {options.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Search({
  label,
  value,
  change,
}: {
  label: string;
  value: string;
  change: (value: string) => void;
}): VNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event): void => change(event.currentTarget.value)}
    />
  );
}

export function Header({ project, children }: { project: string; children: ComponentChildren }): VNode {
  return (
    <header>
      <strong class="brand">Quern</strong>
      <span class="project">{project}</span>
      {children}
    </header>
  );
}
