import type { Role } from '@tidemark/dto';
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
import { forbidden } from './errors';

/** Each takes in those after it. `readers` are users and share links. */
export type Audience = 'public' | 'readers' | 'users' | 'analysts' | 'admins';

type Marker = ReturnType<typeof Extensions>;

/** Says who may run a query or mutation, or read a field. An operation that does not say is for admins alone. */
export const OpenTo = (audience: Audience): Marker => Extensions({ audience });

/** Refuses API tokens, which must not be able to prolong themselves or take over their owner's account. */
export const NeedsSignIn = (): Marker => Extensions({ needsSignIn: true });

/** Refuses read-only tokens a secret that would let them do more than read, or outlast them. */
export const HoldsSecret = (): Marker => Extensions({ audience: 'users', isSecret: true });

/** Makes a field null for share links, or empty if it is a list, so that the rest of a report still shows. */
export const HiddenFromShareLinks = (): Marker => Extensions({ isHiddenFromShareLinks: true });

export interface Rule {
  audience: Audience;
  changes?: boolean;
  needsSignIn?: boolean;
  isSecret?: boolean;
}

/** Throws unless the caller may. Which sites they may do it to is for `Context.site` to say. */
export async function admit(context: Context, { audience, changes, needsSignIn, isSecret }: Rule): Promise<void> {
  if (audience === 'public' && !changes) return;
  const { token, sharedSite } = await context.caller();
  if (changes && sharedSite) throw forbidden('A share link cannot change anything.');
  if (changes && token?.isReadOnly) throw forbidden('This API token is read-only.');
  if (isSecret && token?.isReadOnly) throw forbidden('A read-only API token cannot read secrets.');
  if (needsSignIn && token) throw forbidden('An API token cannot do this. Sign in instead.');
  if (audience === 'public' || (audience === 'readers' && sharedSite)) return;
  const { role } = await context.requireUser();
  if (audience === 'analysts' && role === 'VIEWER') throw forbidden('Only analysts and admins may do this.');
  if (audience === 'admins' && role !== 'ADMIN') throw forbidden('Only admins may do this.');
}

/** Whoever holds the token could become that admin, and then do all that tokens are refused. */
export async function admitGrantOf(context: Context, role: Role | null | undefined): Promise<void> {
  if (role !== 'ADMIN' || !(await context.caller()).token) return;
  throw forbidden('An API token cannot make an admin. Sign in instead.');
}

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
