import { useEffect, useState } from "preact/hooks";

export interface Loading<T> {
  readonly value?: T;
  readonly error?: string;
}

/** Has neither a value nor an error while it waits. An answer to an earlier question is dropped. */
export function useLoaded<T>(load: () => Promise<T | undefined>, inputs: readonly unknown[]): Loading<T> {
  const [state, setState] = useState<Loading<T> & { inputs?: readonly unknown[] }>({});
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setState({ value, inputs }),
      ({ message }: Error) => isCurrent && setState({ error: message, inputs }),
    );
    return (): void => {
      isCurrent = false;
    };
  }, inputs);
  return state.inputs?.every((input, index) => input === inputs[index]) ? state : {};
}
