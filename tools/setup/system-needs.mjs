// What npm cannot install. `apt` lists Debian's packages, `mac` is the command on macOS, and `skipFlag` names the
// variable that makes the test suites skip themselves.
import { existsSync } from 'node:fs';
import { SetUpError } from './messages.mjs';
import { findChromium, findProgram } from './programs.cjs';

export const CHROMIUM = {
  name: 'Chromium or Chrome',
  apt: ['chromium'],
  mac: 'brew install --cask google-chrome',
  suites: 'browser tests',
  skipFlag: 'SKIP_BROWSER_TESTS',
  isThere() {
    if (findChromium()) return true;
    if (!process.env.CHROMIUM) return false;
    throw new SetUpError(`CHROMIUM is set to ${process.env.CHROMIUM}, which is not a program. Correct it or unset it.`);
  },
};

export const MARIADB = {
  name: 'MariaDB',
  apt: ['mariadb-server'],
  mac: 'brew install mariadb',
  suites: 'MySQL tests',
  skipFlag: 'SKIP_MYSQL_TESTS',
  isThere: () => ['mariadbd', 'mariadb-install-db'].every((name) => findProgram(name)),
};

export const COMPILER = {
  name: 'Python, make and a C++ compiler',
  apt: ['python3', 'make', 'g++'],
  mac: 'xcode-select --install',
  isThere: () => [['python3', 'python'], ['make'], ['c++', 'g++', 'clang++']].every((names) => findProgram(...names)),
};

// The cluster's test has no skip flag: whoever asks for it wants it run.
export const GALERA = {
  name: 'Galera',
  apt: ['mariadb-server', 'galera-4', 'rsync'],
  suites: 'cluster tests',
  isThere: () => MARIADB.isThere() && existsSync('/usr/lib/galera/libgalera_smm.so'),
};

export const NGINX = {
  name: 'nginx',
  apt: ['nginx', 'openssl'],
  suites: 'cluster tests',
  isThere: () => ['nginx', 'openssl'].every((name) => findProgram(name)),
};

export const CADDY = {
  name: 'Caddy',
  apt: ['caddy'],
  suites: 'cluster tests',
  isThere: () => Boolean(findProgram('caddy')),
};

export const OPTIONAL_NGINX = {
  ...NGINX,
  mac: 'brew install nginx',
  suites: 'tests behind nginx',
  skipFlag: 'SKIP_NGINX_TESTS',
};

export const INSTALL_TOOLS = {
  name: 'git or a compiler',
  apt: ['git', ...COMPILER.apt],
  suites: 'install tests',
  isThere: () => findProgram('git') && COMPILER.isThere(),
};
