import type { AlertMessage, DeliveryChannel, DeliveryState } from '@tidemark/dto';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One message on its way to one recipient. */
@Entity('alert_deliveries')
export class Delivery {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column({ type: 'integer', name: 'site_id' })
  siteId!: number;

  @Column({ type: 'integer', name: 'alert_id' })
  alertId!: number;

  @Column('varchar')
  channel!: DeliveryChannel;

  /** An email address or a URL. */
  @Column('text')
  recipient!: string;

  @Column('simple-json')
  message!: AlertMessage;

  @Column({ type: Boolean, name: 'is_test' })
  isTest!: boolean;

  @Column('varchar')
  state!: DeliveryState;

  @Column('integer')
  attempts!: number;

  @Column({ type: 'integer', name: 'created_at' })
  createdAt!: number;

  @Column({ type: 'integer', name: 'due_at' })
  dueAt!: number;

  /** Until then, a process is sending it and no other may. */
  @Column({ type: 'integer', name: 'leased_until' })
  leasedUntil!: number;

  /** Why the latest attempt failed. */
  @Column({ type: 'text', nullable: true })
  failure!: string | null;
}
