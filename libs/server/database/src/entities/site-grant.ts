import { Entity, PrimaryColumn } from 'typeorm';

/** Lets a user who is not an admin see a site. */
@Entity('site_grants')
export class SiteGrant {
  @PrimaryColumn('integer', { name: 'user_id' })
  userId!: number;

  @PrimaryColumn('integer', { name: 'site_id' })
  siteId!: number;
}
