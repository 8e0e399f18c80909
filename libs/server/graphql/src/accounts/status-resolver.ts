import { describeDatabase } from '@tidemark/database';
import { listWarnings } from '@tidemark/health';
import { Ctx, Field, Float, ObjectType, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';

@ObjectType({ description: "The state of the install. Each site's `storedEvents` and `drops` tell of the collector." })
class Status {
  @Field(() => String, { description: "Tidemark's version." })
  version!: string;

  @Field(() => String, { description: 'Its kind and version, such as SQLite 3.50.4.' })
  database!: string;

  @Field(() => Float, { description: "The database's size. On MySQL it is the server's estimate." })
  databaseBytes!: number;

  @Field(() => [String], { description: 'What should be fixed in the set-up, most pressing first.' })
  warnings!: string[];
}

@Resolver()
export class StatusResolver {
  @OpenTo('admins')
  @Query(() => Status, { description: 'The state of the install. Admins only.' })
  async status(@Ctx() context: Context): Promise<Status> {
    const { database, store, host, publicUrl } = context.services;
    const { name, bytes } = await database.read(describeDatabase);
    const server = {
      probe: host.probe,
      openedAt: context.publicUrl,
      isBehindUntrustedProxy: host.isBehindUntrustedProxy(context.request),
    };
    const warnings = await listWarnings({ database, store, publicUrl, hasCountryFile: host.hasCountryFile, server });
    return { version: host.version, database: name, databaseBytes: bytes, warnings };
  }
}
