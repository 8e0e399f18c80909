import { createHmac } from 'node:crypto';
import { resolve } from 'node:path';
import { hashSync } from 'bcrypt';
import Sqlite from 'better-sqlite3';
import { runSql } from './databases';
import { ApiClient, Install, PASSWORD } from './product';

export const ADMIN = 'admin@example.com';

/** A running install with an admin and the sites a.example and b.example. */
export class Team extends Install {
  admin!: ApiClient;

  static async create(env: Record<string, string> = {}) {
    const team = new Team(env);
    await team.start();
    const token = /setup#(\S+)/.exec(team.output)![1];
    team.admin = new ApiClient(team.origin);
    await team.admin.data(`mutation {
      setUp(token: "${token}", email: "${ADMIN}", password: "${PASSWORD}", domain: "a.example") { id }
      addSite(domain: "b.example") { id }
    }`);
    await team.setQuickPassword(ADMIN);
    return team;
  }

  /** Reaches into the database, to see what is stored or to let time pass. */
  async sql(statement: string): Promise<any[]> {
    const url = this.env['DATABASE_URL'] ?? 'sqlite:tidemark.db';
    if (url.startsWith('mysql:')) return runSql(url, statement);
    const connection = new Sqlite(resolve(this.folder, url.slice('sqlite:'.length)));
    try {
      const prepared = connection.prepare(statement);
      return prepared.reader ? prepared.all() : [prepared.run()];
    } finally {
      connection.close();
    }
  }

  /** Returns the token of the invitation. */
  async invite(email: string, role = 'VIEWER', sites = ['a.example']): Promise<string> {
    const mutation = `mutation ($sites: [String!]!) { inviteUser(email: "${email}", role: ${role}, sites: $sites) { url } }`;
    return (await this.admin.data(mutation, { sites })).inviteUser.url.split('#')[1];
  }

  /** Adds a user, and signs in as them. */
  async join(email: string, role?: string, sites?: string[]) {
    await this.invite(email, role, sites);
    await this.setQuickPassword(email);
    return this.signIn(email);
  }

  /** bcrypt checks a password at the cost of its hash, and at the real cost these tests would take minutes. */
  private setQuickPassword(email: string) {
    return this.sql(`UPDATE users SET password_hash = '${hashSync(PASSWORD, 4)}' WHERE email = '${email}'`);
  }

  bearer(secret: string) {
    return new ApiClient(this.origin, { authorization: `Bearer ${secret}` });
  }

  async tokenOf(owner: ApiClient, isReadOnly: boolean): Promise<string> {
    const mutation = `mutation { createApiToken(name: "Nightly", isReadOnly: ${isReadOnly}) { secret } }`;
    return (await owner.data(mutation)).createApiToken.secret;
  }

  async share(site: string): Promise<{ id: string; url: string; token: string }> {
    const { createShareLink: link } = await this.admin.data(
      `mutation { createShareLink(site: "${site}", name: "Board") { id url } }`,
    );
    return { ...link, token: link.url.split('/').at(-1) };
  }
}

/** What an authenticator app shows, so many steps from now: RFC 6238, apart from the server's library. */
export function authenticatorCode(base32: string, stepsAhead = 0): string {
  const bits = [...base32].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)!
      .map((byte) => parseInt(byte, 2)),
  );
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000) + stepsAhead));
  const digest = createHmac('sha1', key).update(step).digest();
  return String((digest.readUInt32BE(digest[19]! & 15) & 0x7fffffff) % 1_000_000).padStart(6, '0');
}
