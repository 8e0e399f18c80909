import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const BINARY = 'build/Release/better_sqlite3.node';
// npm passes these on to its scripts, and they would tie another npm to this checkout.
const INHERITED =
  /^(npm_(config_(local_prefix|global_prefix|prefix|node_gyp)|package|lifecycle|command|.*execpath)|NODE_ENV|NX_)/;

/** One version of Node with one version of npm, and a global prefix of their own. */
export class Toolchain {
  readonly env: NodeJS.ProcessEnv;
  readonly prefix: string;
  private readonly prebuilds: string;
  private readonly nodePackage = `node-${process.platform}-${process.arch}`;

  constructor(
    readonly folder: string,
    readonly node: string,
    readonly npm: string,
  ) {
    [this.prefix, this.prebuilds] = [join(folder, 'global'), join(folder, 'prebuilds')];
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
      PATH: [join(folder, 'node_modules/.bin'), join(this.prefix, 'bin'), process.env.PATH].join(delimiter),
      npm_config_prefix: this.prefix,
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
      npm_config_nodedir: join(folder, 'node_modules', this.nodePackage),
      npm_config_better_sqlite3_local_prebuilds: this.prebuilds,
      // Without optimisation, SQLite compiles in a fraction of the time.
      CFLAGS: '-O0',
      CXXFLAGS: '-O0',
      JOBS: 'max',
    };
  }

  async download() {
    for (const path of [this.prebuilds, join(this.prefix, 'lib')]) mkdirSync(path, { recursive: true });
    writeFileSync(join(this.folder, 'package.json'), '{}');
    await this.shell(`npm install --ignore-scripts ${this.nodePackage}@${this.node} npm@${this.npm}`);
  }

  /** Runs commands as a user would type them, up to the first that fails. */
  async shell(commands: string, cwd = this.folder) {
    return (await promisify(execFile)('sh', ['-ec', commands], { cwd, env: this.env, maxBuffer: 1e8 })).stdout.trim();
  }

  /** Offers an installed SQLite binary to later install scripts, in place of a download or another compilation. */
  async keepSqliteBinary(project: string) {
    const name = await this.shell(
      `node -p '\`better-sqlite3-v\${require("./package.json").version}-node-v\${process.versions.modules}\`'`,
      join(project, 'node_modules/better-sqlite3'),
    );
    const archive = join(this.prebuilds, `${name}-${process.platform}-${process.arch}.tar.gz`);
    await this.shell(`tar -czf '${archive}' -C node_modules/better-sqlite3 ${BINARY}`, project);
  }
}
