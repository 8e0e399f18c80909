module.exports = () => globalThis.mariaDb?.dispose();
