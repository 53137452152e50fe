/** The entry point of `quern ui`. */
import { render, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { AlertsView } from "../../report/formats/html.ts";
import type { Overview } from "../../workbench/lookups.ts";
import { Alerts } from "../alerts.tsx";
import { useLoaded } from "../hooks.ts";
import { Header, Loaded, Select, Tabs } from "../parts.tsx";
import { ask, read } from "./api.ts";
import { Console } from "./console.tsx";
import { Files } from "./files.tsx";
import { Models } from "./models.tsx";
import { Reach } from "./reach.tsx";

const VIEWS = ["Alerts", "Files", "Query", "Why no flow?", "Models"] as const;
type View = (typeof VIEWS)[number];

function Workbench({ name, languages }: Overview): VNode {
  // A view keeps its state while another is shown.
  const [opened, setOpened] = useState<readonly View[]>(["Alerts"]);
  const [language, setLanguage] = useState(languages.toSorted((a, b) => b.files.length - a.files.length)[0]);
  const [saved, setSaved] = useState<AlertsView | undefined>(undefined);
  const first = useLoaded(() => ask("alerts"), []);
  const alerts = saved ? { value: saved } : first;
  const [current] = opened;
  const views: Record<View, VNode> = {
    Alerts: <Loaded state={alerts}>{(view): VNode => <Alerts view={view} read={read} />}</Loaded>,
    Files: (
      <Files paths={languages.flatMap(({ files }) => files).sort()} alerts={alerts.value?.alerts ?? []} />
    ),
    Query: <Console key={language.name} language={language.name} />,
    "Why no flow?": <Reach key={language.name} language={language} />,
    Models: <Models key={language.name} language={language.name} alerts={alerts.value} changed={setSaved} />,
  };
  return (
    <>
      <Header project={name}>
        <Tabs
          names={VIEWS}
          chosen={current}
          choose={(view): void => setOpened([view, ...opened.filter((other) => other !== view)])}
        />
        {current !== "Alerts" && current !== "Files" && (
          <span class="end">
            <Select
              label="Language"
              value={language.name}
              options={languages.map((each) => [each.name, each.title])}
              choose={(wanted): void =>
                setLanguage(languages.find((each) => each.name === wanted) ?? language)
              }
            />
          </span>
        )}
      </Header>
      {VIEWS.filter((view) => opened.includes(view)).map((view) => (
        <div key={view} class="pane" hidden={view !== current}>
          {views[view]}
        </div>
      ))}
    </>
  );
}

function App(): VNode {
  return (
    <Loaded state={useLoaded(() => ask("overview"), [])}>
      {(overview): VNode => <Workbench {...overview} />}
    </Loaded>
  );
}

render(<App />, document.getElementById("app") as HTMLElement);
