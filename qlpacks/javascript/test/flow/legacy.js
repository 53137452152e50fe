module.exports = { load: () => source() };
