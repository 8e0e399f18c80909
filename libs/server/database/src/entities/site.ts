import type { SiteDto, SiteSettings } from '@tidemark/dto';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('sites')
export class Site implements SiteDto {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('varchar')
  domain!: string;

  @Column('varchar')
  timezone!: string;

  @Column({ type: Boolean, name: 'is_sample' })
  isSample!: boolean;

  @Column('simple-json')
  settings!: SiteSettings;

  /** Set from a change of zone, or the start of a rebuild, until the rebuild has ended. */
  @Column({ type: Boolean, name: 'rebuild_due' })
  rebuildDue!: boolean;

  /** How often the zone has changed. */
  @Column('integer', { name: 'zone_changes', default: 0 })
  zoneChanges!: number;

  @Column('integer', { name: 'closed_before', nullable: true })
  closedBefore!: number | null;
}
