import { ForwardMigration } from './forward-migration';

/** From here on, the rollups of a site's closed days cannot be derived again: no migration may mark them as stale. */
export class AddRetention extends ForwardMigration {
  readonly name = 'AddRetention1797811200080';

  protected override readonly newColumns = [{ table: 'sites', name: 'closed_before', type: 'INT' }];

  protected statements(): string[] {
    return [];
  }
}
