import { InputError, REPORT_LIMITS } from '@tidemark/dto';
import { Arg, Ctx, Float, ID, Mutation, Query, Resolver } from 'type-graphql';
import { listImports, requestUndo } from '@tidemark/imports';
import { OpenTo } from '../access';
import { numberOf, OfSite } from '../accounts/arguments';
import type { Context } from '../context';
import { Limit, Offset } from '../reports/arguments';
import { ImportType } from './import-type';

@Resolver()
export class ImportResolver {
  @OpenTo('admins')
  @Query(() => [ImportType], { description: "A site's imports, latest first. Admins only." })
  async imports(
    @OfSite() site: string,
    @Limit() limit: number,
    @Offset() offset: number,
    @Ctx() context: Context,
  ): Promise<ImportType[]> {
    const { id } = await context.site(site);
    if (limit < 1 || limit > REPORT_LIMITS.rows) {
      throw new InputError(`The limit must be from 1 to ${REPORT_LIMITS.rows}, not ${limit}.`, 'limit');
    }
    if (offset < 0) throw new InputError(`The offset must be 0 or more, not ${offset}.`, 'offset');
    const imports = await listImports(context.services.database, id, { limit, offset });
    return imports.map((record) => ImportType.of(record));
  }

  @OpenTo('admins')
  @Query(() => Float, { description: 'The most bytes that `POST /api/import` takes, unpacked. Admins only.' })
  uploadLimit(@Ctx() { services }: Context): number {
    return services.maxUploadBytes;
  }

  @OpenTo('admins')
  @Mutation(() => ImportType, {
    description: 'Begins to remove the events that an import was first to store. `imports` shows when it is done.',
  })
  async undoImport(
    @OfSite() site: string,
    @Arg('id', () => ID, { description: 'Import.id' }) id: string,
    @Ctx() context: Context,
  ): Promise<ImportType> {
    const { id: siteId, domain } = await context.site(site);
    const record = await requestUndo(context.services.database, siteId, numberOf(id));
    context.auditNote = { site: domain, id, fileName: record.fileName };
    return ImportType.of(record);
  }
}
