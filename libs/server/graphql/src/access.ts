import { admit, type Audience, type Rule } from '@tidemark/auth';
import {
  defaultFieldResolver,
  getNullableType,
  type GraphQLField,
  type GraphQLSchema,
  isListType,
  isObjectType,
} from 'graphql';
import { Extensions } from 'type-graphql';
import { audited } from './audit';
import type { Context } from './context';

type Marker = ReturnType<typeof Extensions>;

/** Says who may run a query or mutation, or read a field. An operation that does not say is for admins alone. */
export const OpenTo = (audience: Audience): Marker => Extensions({ audience });

/** Refuses API tokens, which must not be able to prolong themselves or take over their owner's account. */
export const NeedsSignIn = (): Marker => Extensions({ needsSignIn: true });

/** Refuses read-only tokens a secret that would let them do more than read, or outlast them. */
export const HoldsSecret = (): Marker => Extensions({ audience: 'users', isSecret: true });

/** Makes a field null for share links, or empty if it is a list, so that the rest of a report still shows. */
export const HiddenFromShareLinks = (): Marker => Extensions({ isHiddenFromShareLinks: true });

type Field = GraphQLField<unknown, Context, object>;

function guard(field: Field, changes: boolean): void {
  const { resolve = defaultFieldResolver, extensions } = field;
  const rule: Rule = { audience: 'admins', ...extensions, changes };
  field.resolve = (root, args, context, info) => {
    const run = async (): Promise<unknown> => {
      await admit(context, rule);
      return resolve(root, args, context, info);
    };
    return changes ? audited(context, field.name, args, run) : run();
  };
}

function hideFromShareLinks(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  const nothing = isListType(getNullableType(field.type)) ? [] : null;
  field.resolve = async (root, args, context, info) =>
    (await context.caller()).sharedSite ? nothing : resolve(root, args, context, info);
}

export function guardOperations(schema: GraphQLSchema): GraphQLSchema {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values<Field>(type.getFields())) {
      if (roots.includes(type) || field.extensions.audience) guard(field, type === schema.getMutationType());
      if (field.extensions.isHiddenFromShareLinks) hideFromShareLinks(field);
    }
  }
  return schema;
}
