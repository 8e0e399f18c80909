import type { SiteSettings } from '@tidemark/dto';
import { Field, InputType, ObjectType } from 'type-graphql';

const MEANING = {
  hosts: "Hosts that count as the site's own, beside its domain and subdomains.",
  excludedAddresses: 'Addresses and CIDR ranges whose events are dropped.',
  excludedPaths: 'Pages whose events are dropped; `*` stands for any text.',
  keptParameters: 'Query parameters that tell pages apart.',
  hashRouting: 'Whether the fragment tells pages apart.',
  umamiWebsiteId: "The UUID by which Umami's trackers name the site.",
};

@ObjectType('SiteSettings', { description: "What the collector keeps of a site's traffic." })
export class SiteSettingsType {
  @Field(() => [String], { description: MEANING.hosts })
  hosts!: string[];

  @Field(() => [String], { description: MEANING.excludedAddresses })
  excludedAddresses!: string[];

  @Field(() => [String], { description: MEANING.excludedPaths })
  excludedPaths!: string[];

  @Field(() => [String], { description: MEANING.keptParameters })
  keptParameters!: string[];

  @Field(() => Boolean, { description: MEANING.hashRouting })
  hashRouting!: boolean;

  @Field(() => String, { nullable: true, description: MEANING.umamiWebsiteId })
  umamiWebsiteId?: string;
}

@InputType({ description: 'Settings to change, for events from now on. A list replaces the whole of the old one.' })
export class SiteSettingsInput {
  @Field(() => [String], { nullable: true, description: MEANING.hosts })
  hosts?: string[] | null;

  @Field(() => [String], { nullable: true, description: MEANING.excludedAddresses })
  excludedAddresses?: string[] | null;

  @Field(() => [String], { nullable: true, description: MEANING.excludedPaths })
  excludedPaths?: string[] | null;

  @Field(() => [String], { nullable: true, description: MEANING.keptParameters })
  keptParameters?: string[] | null;

  @Field(() => Boolean, { nullable: true, description: MEANING.hashRouting })
  hashRouting?: boolean | null;

  @Field(() => String, { nullable: true, description: `${MEANING.umamiWebsiteId} An empty text takes it away.` })
  umamiWebsiteId?: string | null;
}

/** A null leaves a setting as it is. */
export function changesOf(input: SiteSettingsInput | null | undefined): Partial<SiteSettings> {
  return Object.fromEntries(Object.entries(input ?? {}).filter(([, value]) => value !== null));
}
