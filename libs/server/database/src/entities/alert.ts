import type { AlertRule } from '@tidemark/dto';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('alerts')
export class Alert {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column({ type: 'integer', name: 'site_id' })
  siteId!: number;

  @Column('simple-json')
  rule!: AlertRule;

  @Column('simple-json')
  emails!: string[];

  @Column({ type: 'text', name: 'webhook_url', nullable: true })
  webhookUrl!: string | null;

  @Column({ type: 'text', name: 'webhook_secret' })
  webhookSecret!: string;

  /** Where the dashboard was when the alert was saved. Links lead there unless PUBLIC_URL is set. */
  @Column({ type: 'text', nullable: true })
  origin!: string | null;

  @Column({ type: Boolean, name: 'is_enabled' })
  isEnabled!: boolean;

  /** When it was made or last switched on. Earlier errors are not new to it. */
  @Column({ type: 'integer', name: 'watching_since' })
  watchingSince!: number;

  /** Rises with each check and each change, so that a check which began before either is thrown away. */
  @Column('integer')
  revision!: number;

  @Column({ type: 'integer', name: 'checked_at', nullable: true })
  checkedAt!: number | null;

  /** What the last check saw, in words. */
  @Column({ type: 'text', nullable: true })
  reading!: string | null;
}
