const LIMITS = { most: 5 };
module.exports = { LIMITS, RAW: false };
