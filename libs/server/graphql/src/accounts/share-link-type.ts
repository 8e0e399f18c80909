import type { ShareLink } from '@tidemark/database';
import { Field, ID, ObjectType } from 'type-graphql';
import { HoldsSecret } from '../access';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';

@ObjectType('ShareLink', { description: "Shows anyone who has it a site's reports, without stacks or settings." })
export class ShareLinkType {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'Whom or what it is for.' })
  readonly name: string;

  @HoldsSecret()
  @Field(() => String, { description: 'Its last part also works as a bearer token. Not for read-only tokens.' })
  readonly url: string;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  readonly createdAt: number;

  constructor(link: ShareLink, { publicUrl }: Context) {
    ({ id: this.id, name: this.name, createdAt: this.createdAt } = link);
    this.url = `${publicUrl}/share/${link.token}`;
  }
}
