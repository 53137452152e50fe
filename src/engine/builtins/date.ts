import type { Builtin } from "./builtin.ts";
import { method } from "./define.ts";
import { rangeOf } from "./order.ts";

const DAY = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** Dates have no time zone: all of their parts are read in UTC. */
export function dateBuiltins(): Builtin[] {
  return [
    rangeOf("date"),
    method("daysTo", ["date", "date"], "int", ([from, to]) => ((to - from) / DAY) | 0),
    method("getYear", ["date"], "int", ([time]) => new Date(time).getUTCFullYear()),
    method("getMonth", ["date"], "string", ([time]) => MONTHS[new Date(time).getUTCMonth()]),
    method("getDay", ["date"], "int", ([time]) => new Date(time).getUTCDate()),
    method("getHours", ["date"], "int", ([time]) => new Date(time).getUTCHours()),
    method("getMinutes", ["date"], "int", ([time]) => new Date(time).getUTCMinutes()),
    method("getSeconds", ["date"], "int", ([time]) => new Date(time).getUTCSeconds()),
    method("toISO", ["date"], "string", ([time]) => formatDate(time)),
    method("toString", ["date"], "string", ([time]) => spellDate(time)),
  ];
}

/** `2017-06-10 14:30:00`, with milliseconds only if there are any. */
export function formatDate(time: number): string {
  return new Date(time)
    .toISOString()
    .replace("T", " ")
    .replace(/(?:\.000)?Z$/, "");
}

/** `10 June 2017 14:30`, with seconds only if there are any. */
function spellDate(time: number): string {
  const date = new Date(time);
  const year = String(date.getUTCFullYear()).padStart(4, "0");
  const timeOfDay = formatDate(time).split(" ")[1].replace(/:00$/, "");
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${year} ${timeOfDay}`;
}

const SPELLED = /^(?<day>\d\d?) (?<month>[A-Z][a-z]+) (?<year>\d{4})(?<rest>.*)$/;
const YEAR_FIRST = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)(?<rest>.*)$/;
const DAY_FIRST = /^(?<day>\d\d?)\/(?<month>\d\d?)\/(?<year>\d{4})(?<rest>.*)$/;
const TIME_OF_DAY = /^(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads `2017-06-10`, `10/06/2017` or `10 June 2017`, then an optional time of day and offset from UTC. */
export function parseDate(text: string): number | undefined {
  const date = (YEAR_FIRST.exec(text) ?? DAY_FIRST.exec(text) ?? SPELLED.exec(text))?.groups;
  const time = date && TIME_OF_DAY.exec(date.rest);
  if (!date || !time) return undefined;
  const month = MONTHS.indexOf(date.month) + 1 || Number(date.month);
  if (!month) return undefined;
  const day = `${date.year}-${String(month).padStart(2, "0")}-${date.day.padStart(2, "0")}`;
  // `Date` would take 30 February for a day in March.
  if (new Date(day).getUTCDate() !== Number(date.day)) return undefined;
  const result = Date.parse(`${day}T${time[1] ?? "00:00"}${time[2] ?? "Z"}`);
  return Number.isNaN(result) ? undefined : result;
}
