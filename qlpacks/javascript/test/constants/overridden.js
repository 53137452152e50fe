exports.RAW = false;
