module.exports = { SMALL: 1, fail() { process.exit(1); } };
