/** Knows a copy of a well-known library by what is in it, since people give such copies any name and any place. */
import type { CopiedLibrary } from "../../extract/language.ts";
import type { SourceText } from "../../support/source.ts";

interface Library extends CopiedLibrary {
  /** How a line of the opening comments starts. `§` stands for a version. */
  readonly banner: string;
  /** Pieces of code that a copy without its banner has all of, and that a user of the library has not. */
  readonly marks?: readonly string[];
}

function library(name: string, packages: string, banner: string, ...marks: string[]): Library {
  return { name, packages: packages.split(" "), banner, marks: marks.length === 0 ? undefined : marks };
}

const LIBRARIES: readonly Library[] = [
  library("jQuery UI", "jquery-ui", "jQuery UI(?: [A-Z]\\w+)*(?: -)? §"),
  library("jQuery Migrate", "jquery-migrate", "jQuery Migrate(?: -)? §"),
  library("jQuery Mobile", "jquery-mobile", "jQuery Mobile §"),
  library("jQuery Validation", "jquery-validation", "jQuery Validation Plugin(?: -)? §"),
  library(
    "jQuery Unobtrusive Validation",
    "jquery-validation-unobtrusive",
    "Unobtrusive validation support library",
  ),
  library(
    "jQuery",
    "jquery",
    "jQuery(?: JavaScript Library)? §",
    "jQuery.fn = jQuery.prototype = {",
    "jQuery.extend = jQuery.fn.extend =",
    "jQuery.event = {",
  ),
  library("Sizzle", "sizzle", "Sizzle CSS Selector Engine"),
  library("Bootstrap", "bootstrap", "Bootstrap(?::? [\\w/-]+\\.js)? \\(?§"),
  library(
    "Lodash",
    "lodash lodash-es",
    "Lo-?[dD]ash(?: §| \\(Custom Build\\)| <https?://lodash| lodash\\.com)",
    "__lodash_hash_undefined__",
    "__lodash_placeholder__",
    "function runInContext(",
  ),
  library("Underscore", "underscore", "Underscore\\.js §"),
  library("Backbone", "backbone", "Backbone\\.js §"),
  library("AngularJS", "angular angularjs", "AngularJS §"),
  library(
    "React",
    "react react-dom",
    "React(?:DOM)?(?: §|\\s+(?:react|scheduler)[\\w.-]*\\.(?:development|production|profiling))",
  ),
  library("Vue", "vue", "(?:Vue\\.js|vue) §"),
  library("Ember", "ember-source", "@overview\\s+Ember - JavaScript Application Framework"),
  library("Knockout", "knockout", "Knockout JavaScript library §"),
  library("Prototype", "prototype", "Prototype JavaScript framework, version §"),
  library("MooTools", "mootools mootools-core", "MooTools: the javascript framework"),
  library("Zepto", "zepto", "Zepto §"),
  library("Modernizr", "modernizr", "[Mm]odernizr §"),
  library("RequireJS", "requirejs", "RequireJS §"),
  library("Moment", "moment", "moment\\.js\\s+version : §"),
  library("D3", "d3", "https://d3js\\.org(?: Version)? §"),
  library("Chart.js", "chart.js", "Chart\\.js §"),
  library("Highcharts", "highcharts", "Highcharts JS §"),
  library("Plotly", "plotly.js", "plotly\\.js(?: \\(.*\\))? §"),
  library("Three.js", "three", "Copyright [\\d-]+ Three\\.js Authors(?=\\s+SPDX)"),
  library("Leaflet", "leaflet", "Leaflet §"),
  library(
    "Popper",
    "@popperjs/core popper.js",
    "(?:@popperjs/core §|@fileOverview Kickass library to create and place)",
  ),
  library("Handlebars", "handlebars", "handlebars §"),
  library("Axios", "axios", "[Aa]xios §"),
  library("Socket.IO", "socket.io socket.io-client", "Socket\\.IO §"),
  library("DataTables", "datatables datatables.net", "DataTables §"),
  library("Select2", "select2", "Select2 §"),
  library("highlight.js", "highlight.js", "[Hh]ighlight\\.js §"),
  library("Prism", "prismjs", "PrismJS §"),
  library("marked", "marked", "marked(?: §)? - a markdown parser"),
  library("DOMPurify", "dompurify", "DOMPurify §"),
  library("TinyMCE", "tinymce", "TinyMCE version §"),
  library("Swiper", "swiper", "Swiper §"),
  library("Font Awesome", "@fortawesome/fontawesome-free", "Font Awesome (?:Free|Pro) §"),
  library("XRegExp", "xregexp", "XRegExp §"),
];

const BANNER_LENGTH = 3000;
/** A word after the version makes it a remark, as in "jQuery 3.5 or later" and "Bootstrap 5.3 theme". */
const VERSION =
  "v?\\d+\\.\\d+(?:\\.\\d+)?(?:[-+][\\w.-]+)?(?![\\w.+]| (?!by |https?:|build:)[A-Za-z]+(?:[ ,.:]|$)(?<!Copyright ))";
/** A release says whose it is. A note on what a script needs does not. */
const CREDIT = /\/[*/]!|@license|@preserve|copyright|\(c\)|©|licen[sc]e/i;
/** The comments at the start. A wrapper such as `(function () {` may come before them. */
const OPENING = /^(?:\s+|\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|["']use strict["'];?|[;!]?\(?function ?\(\) ?\{)*/;

let banners: RegExp[] | undefined;

export function libraryCopiedBy({ path, text }: SourceText): CopiedLibrary | undefined {
  if (!/\.[cm]?js$/i.test(path)) return undefined;
  const opening = OPENING.exec(text.slice(0, BANNER_LENGTH))?.[0] ?? "";
  if (CREDIT.test(opening)) {
    const words = opening.replace(/^[\s/*!]*(?:@(?:license|preserve)\b[\s*]*)?|\*\//gm, "");
    banners ??= LIBRARIES.map(({ banner }) => new RegExp(`^${banner.replaceAll("§", VERSION)}`, "m"));
    const index = banners.findIndex((banner) => banner.test(words));
    if (index >= 0) return LIBRARIES[index];
  }
  return LIBRARIES.find(({ marks }) => marks?.every((mark) => text.includes(mark)));
}
