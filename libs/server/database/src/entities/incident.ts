import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** A stretch of time during which an alert's condition held. */
@Entity('alert_incidents')
export class Incident {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column({ type: 'integer', name: 'site_id' })
  siteId!: number;

  @Column({ type: 'integer', name: 'alert_id' })
  alertId!: number;

  /** Names what happened. An alert tells of each subject once. */
  @Column('varchar')
  subject!: string;

  @Column('text')
  description!: string;

  @Column({ type: 'integer', name: 'started_at' })
  startedAt!: number;

  @Column({ type: 'integer', name: 'ended_at', nullable: true })
  endedAt!: number | null;
}
