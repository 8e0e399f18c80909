import { Galera } from '@tidemark/testing';
import { testTwoServers } from '../src/alerts/two-servers';

let galera: Galera;
beforeAll(async () => void (galera = await Galera.create()));
afterAll(() => galera?.dispose());

// Row locks do not reach from one Galera node to another, so only certification keeps the two apart.
describe('two servers on different Galera nodes', () =>
  testTwoServers(async () => {
    const urlOf = await galera.createDatabase();
    return [urlOf(0), urlOf(1)];
  }));
