/** The entry point of `scan --format html`. */

import { render } from "preact";
import type { HtmlReport } from "../report/formats/html.ts";
import { counted } from "../support/words.ts";
import { Alerts } from "./alerts.tsx";
import { Header } from "./parts.tsx";

const report: HtmlReport = JSON.parse(document.getElementById("data")?.textContent ?? "");
const sources = new Map(report.sources);

render(
  <>
    <Header project={report.project}>
      <span class="end detail">
        {counted(report.alerts.length, "alert")} in {counted(report.fileCount, "file")}
      </span>
    </Header>
    <Alerts view={report} read={async (path): Promise<string> => sources.get(path) ?? ""} />
  </>,
  document.getElementById("app") as HTMLElement,
);
