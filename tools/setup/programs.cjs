const { accessSync, constants } = require('node:fs');
const { delimiter, join } = require('node:path');

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is installed. Daemons live in sbin, which users' PATH often lacks. */
function findProgram(...names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

function findChromium() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM) return isExecutable(CHROMIUM) ? CHROMIUM : findProgram(CHROMIUM);
  const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const onPath = findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');
  return onPath ?? [macChrome].find(isExecutable);
}

module.exports = { findChromium, findProgram };
