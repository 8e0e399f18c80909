import { defaultFieldResolver, type GraphQLField, type GraphQLSchema } from 'graphql';
import { Extensions } from 'type-graphql';
import type { Context } from './context';
import { forbidden } from './errors';

/** `analysts` takes in admins. */
export type Audience = 'public' | 'users' | 'analysts' | 'admins';

/** Says who may run a query or mutation. One that does not say is for admins alone. */
export const OpenTo = (audience: Audience): MethodDecorator => Extensions({ audience });

function guard(field: GraphQLField<unknown, Context>): void {
  const { resolve = defaultFieldResolver, extensions } = field;
  if (extensions.audience === 'public') return;
  field.resolve = async (root, args, context, info) => {
    const { role } = await context.requireUser();
    if (extensions.audience === 'analysts') {
      if (role === 'VIEWER') throw forbidden('Only analysts and admins may do this.');
    } else if (extensions.audience !== 'users' && role !== 'ADMIN') throw forbidden('Only admins may do this.');
    return resolve(root, args, context, info);
  };
}

export function guardOperations(schema: GraphQLSchema): GraphQLSchema {
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    Object.values(root?.getFields() ?? {}).forEach(guard);
  }
  return schema;
}
