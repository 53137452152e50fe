#!/usr/bin/env node
// CommonJS, since Node's loader of ES modules would add a tenth to the time of a small scan.
require("./load.js").run();
