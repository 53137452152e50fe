if (process.env.STRICT) exports.STRICT = true;
