import { describeDatabase } from '@tidemark/database';
import { Ctx, Field, Float, ObjectType, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import type { Context } from '../context';
import { setUpWarnings } from './set-up-warnings';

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
    const { database, host } = context.services;
    const { name, bytes } = await database.read(describeDatabase);
    return { version: host.version, database: name, databaseBytes: bytes, warnings: await setUpWarnings(context) };
  }
}
