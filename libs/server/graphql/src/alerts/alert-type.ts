import { type AlertDetails, describeRule, readHistories } from '@tidemark/alerts';
import type { Alert } from '@tidemark/database';
import { ALERT_LIMITS, type AlertKind, type Measure } from '@tidemark/dto';
import { Ctx, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import { HoldsSecret } from '../access';
import { batched } from '../batch';
import type { Context } from '../context';
import { MeasureEnum } from '../enums';
import { DateTimeScalar } from '../scalars';
import { AlertKindEnum } from './enums';
import { DeliveryType, IncidentType, toDeliveryType } from './history-types';

const historyOf = batched(({ services }, ids: readonly number[]) => readHistories(services.database, ids));

const BY_KIND = 'AlertKind says which kinds use it, and how.';

@InputType('AlertInput', { description: 'All of an alert. A number that is left out takes the default of its kind.' })
@ObjectType('AlertSettings')
export class AlertInput implements AlertDetails {
  @Field(() => AlertKindEnum, { description: 'What it watches for.' })
  kind!: AlertKind;

  @Field(() => MeasureEnum, { nullable: true, description: 'For POOR_VITAL alone; LCP by default.' })
  measure?: Measure | null;

  @Field(() => Int, { nullable: true, description: `How far back it looks. ${BY_KIND}` })
  hours?: number | null;

  @Field(() => Int, { nullable: true, description: `How large a change it takes. ${BY_KIND}` })
  percent?: number | null;

  @Field(() => Int, { nullable: true, description: `The least count worth judging. ${BY_KIND}` })
  minimum?: number | null;

  @Field(() => [String], { description: `Up to ${ALERT_LIMITS.emails} addresses, each of which gets its own email.` })
  emails: string[] = [];

  @HoldsSecret()
  @Field(() => String, {
    nullable: true,
    description: 'An http or https URL that gets a signed POST request. Not for read-only tokens.',
  })
  webhookUrl?: string | null;

  @Field(() => Boolean, { description: 'False while it is paused.' })
  isEnabled = true;
}

@ObjectType('Alert', { description: 'Watches a site, and sends a message when an incident starts and when it ends.' })
export class AlertType extends AlertInput {
  @Field(() => ID, { description: 'Never changes.' })
  readonly id: number;

  @Field(() => String, { description: 'Its condition, in words.' })
  readonly description: string;

  @HoldsSecret()
  @Field(() => String, {
    description: "Signs the webhook's requests, as Standard Webhooks specifies. Not for read-only tokens.",
  })
  readonly webhookSecret: string;

  @Field(() => DateTimeScalar, { nullable: true, description: 'Null until the first check after a change.' })
  readonly checkedAt: number | null;

  @Field(() => String, { nullable: true, description: 'What that check saw, in words.' })
  readonly reading: string | null;

  constructor(alert: Alert) {
    super();
    const { rule, emails, webhookUrl, isEnabled } = alert;
    Object.assign(this, rule, { emails, webhookUrl, isEnabled });
    ({ id: this.id, webhookSecret: this.webhookSecret, checkedAt: this.checkedAt, reading: this.reading } = alert);
    this.description = describeRule(rule);
  }

  @Field(() => Boolean, { description: 'Whether an incident is under way.' })
  async isFiring(@Ctx() context: Context): Promise<boolean> {
    return (await historyOf(context, this.id)).isFiring;
  }

  @Field(() => [IncidentType], { description: 'Up to 25: those under way, then the latest of the past 90 days.' })
  async incidents(@Ctx() context: Context): Promise<IncidentType[]> {
    return (await historyOf(context, this.id)).incidents;
  }

  @Field(() => [DeliveryType], { description: 'The latest 25 of the past 90 days, latest first.' })
  async deliveries(@Ctx() context: Context): Promise<DeliveryType[]> {
    return (await historyOf(context, this.id)).deliveries.map(toDeliveryType);
  }
}
