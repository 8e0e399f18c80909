import Sqlite from 'better-sqlite3';

/** What one would write first: a table of events with an index, and a query for each panel. */
export class PlainSql {
  constructor(path, events) {
    this.db = new Sqlite(path);
    this.db.pragma('cache_size = -1000000');
    this.db.exec('CREATE TABLE hits (kind, day, person, PAGE, REFERRER, COUNTRY, BROWSER, DEVICE, milliseconds)');
    const add = this.db.prepare(`INSERT INTO hits VALUES (${Array(9).fill('?')})`);
    this.db.exec('BEGIN');
    for (const { type, at, visitor, url, referrer, country, browser, device, loadTime } of events) {
      add.run(type, at.slice(0, 10), visitor, URL.parse(url).pathname, referrer, country, browser, device, loadTime);
    }
    this.db.exec('CREATE INDEX hits_in_time ON hits (kind, day); COMMIT');
  }

  /** Less than the real overview: no sessions, and no earlier period. Returns the pageviews. */
  overview({ start, end, country }, dimensions) {
    const ask = (kind, figures, grouping = '') =>
      this.db
        .prepare(
          `SELECT ${figures} FROM hits WHERE kind = ? AND day BETWEEN ? AND ? ${country ? 'AND COUNTRY = ?' : ''} ${grouping}`,
        )
        .all(kind, start, end, ...(country ? [country] : []));
    const traffic = 'COUNT(DISTINCT person), COUNT(*) AS pageviews';
    ask('pageview', `day, ${traffic}`, 'GROUP BY day');
    for (const name of dimensions)
      ask('pageview', `${name}, ${traffic}`, `GROUP BY ${name} ORDER BY pageviews DESC LIMIT 10`);
    ask('performance', 'AVG(milliseconds)');
    ask('error', 'COUNT(*)');
    return ask('pageview', traffic)[0].pageviews;
  }
}
