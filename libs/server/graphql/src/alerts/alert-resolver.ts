import {
  addAlert,
  type AlertSettings,
  checkAlertDetails,
  deleteAlert,
  editAlert,
  listAlerts,
  testAlert,
} from '@tidemark/alerts';
import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { OpenTo } from '../access';
import { numberOf, OfSite } from '../accounts/arguments';
import type { Context } from '../context';
import { AlertInput, AlertType } from './alert-type';
import { DeliveryType, toDeliveryType } from './history-types';

type Decorator = ReturnType<typeof Arg>;

const OfAlert = (): Decorator => Arg('id', () => ID, { description: 'Alert.id' });
const Details = (): Decorator => Arg('alert', () => AlertInput, { description: 'What to watch, and whom to tell.' });

const settingsOf = (details: AlertInput, { services, publicUrl }: Context): AlertSettings =>
  checkAlertDetails(details, services.courier.channels, publicUrl);

@Resolver()
export class AlertResolver {
  @OpenTo('analysts')
  @Query(() => [AlertType], { description: "A site's alerts, oldest first." })
  async alerts(@OfSite() site: string, @Ctx() context: Context): Promise<AlertType[]> {
    const alerts = await listAlerts(context.services.database, (await context.site(site)).id);
    return alerts.map((alert) => new AlertType(alert));
  }

  @OpenTo('users')
  @Query(() => Boolean, { description: 'Whether the server has a mail server to send through, in SMTP_URL.' })
  canSendEmail(@Ctx() { services }: Context): boolean {
    return services.courier.channels.mail !== undefined;
  }

  @OpenTo('analysts')
  @Mutation(() => AlertType, { description: 'Adds an alert. Without recipients it only shows in the dashboard.' })
  async addAlert(@OfSite() site: string, @Details() details: AlertInput, @Ctx() context: Context): Promise<AlertType> {
    const { id: siteId } = await context.site(site);
    return new AlertType(await addAlert(context.services.database, siteId, settingsOf(details, context)));
  }

  @OpenTo('analysts')
  @Mutation(() => AlertType, { description: 'Replaces all settings of an alert. Its history and secret stay.' })
  async editAlert(
    @OfSite() site: string,
    @OfAlert() id: string,
    @Details() details: AlertInput,
    @Ctx() context: Context,
  ): Promise<AlertType> {
    const { id: siteId } = await context.site(site);
    return new AlertType(
      await editAlert(context.services.database, siteId, numberOf(id), settingsOf(details, context)),
    );
  }

  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: 'Deletes an alert, its history and its unsent messages. Always true.' })
  async deleteAlert(@OfSite() site: string, @OfAlert() id: string, @Ctx() context: Context): Promise<boolean> {
    const { rule } = await deleteAlert(context.services.database, (await context.site(site)).id, numberOf(id));
    context.auditNote = { site, id, kind: rule.kind };
    return true;
  }

  @OpenTo('analysts')
  @Mutation(() => [DeliveryType], { description: 'Sends each recipient a test now, and tells how it went.' })
  async testAlert(@OfSite() site: string, @OfAlert() id: string, @Ctx() context: Context): Promise<DeliveryType[]> {
    const { services } = context;
    return (await testAlert(services, services.courier, await context.site(site), numberOf(id))).map(toDeliveryType);
  }
}
