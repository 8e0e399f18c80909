import type { Delivery } from '@tidemark/database';
import type { DeliveryChannel, DeliveryState } from '@tidemark/dto';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { DateTimeScalar } from '../scalars';
import { DeliveryChannelEnum, DeliveryStateEnum } from './enums';

@ObjectType('Incident', { description: "A stretch of time during which an alert's condition held." })
export class IncidentType {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => String, { description: "What was seen at its start, or an error's message." })
  description!: string;

  @Field(() => DateTimeScalar, { description: 'When a check noticed it.' })
  startedAt!: number;

  @Field(() => DateTimeScalar, { nullable: true, description: 'Null while it lasts.' })
  endedAt!: number | null;
}

@ObjectType('Delivery', { description: 'One message to one recipient.' })
export class DeliveryType {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => String, { description: "The message's subject." })
  title!: string;

  @Field(() => DeliveryChannelEnum, { description: 'How it travels.' })
  channel!: DeliveryChannel;

  @Field(() => String, { description: "An email address, or a webhook's host." })
  recipient!: string;

  @Field(() => DeliveryStateEnum, { description: 'How far it has come.' })
  state!: DeliveryState;

  @Field(() => Int, { description: 'How often it has been tried.' })
  attempts!: number;

  @Field(() => DateTimeScalar, { description: 'When it was written.' })
  createdAt!: number;

  @Field(() => String, { nullable: true, description: 'Why the latest attempt failed, if it did.' })
  failure!: string | null;
}

export function toDeliveryType({ message, ...delivery }: Pick<Delivery, keyof Delivery>): DeliveryType {
  const recipient = delivery.channel === 'WEBHOOK' ? new URL(delivery.recipient).host : delivery.recipient;
  return { ...delivery, recipient, title: message.title };
}
