import type { ImportOutcome, ImportState } from '@tidemark/dto';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** One file's import. The events that it was first to store carry its id. */
@Entity('imports')
export class Import {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('integer', { name: 'site_id' })
  siteId!: number;

  @Column('text', { name: 'file_name' })
  fileName!: string;

  /** An email, or null for the command line. */
  @Column('varchar', { name: 'uploaded_by', nullable: true })
  uploadedBy!: string | null;

  @Column('varchar')
  state!: ImportState;

  @Column('integer', { name: 'started_at' })
  startedAt!: number;

  /** Renewed while it runs, so that any process can tell when it has died. */
  @Column('integer', { name: 'alive_at' })
  aliveAt!: number;

  @Column('double', { name: 'share_read', nullable: true })
  shareRead!: number | null;

  @Column('integer', { name: 'stored_events' })
  stored!: number;

  @Column('integer', { name: 'removed_events' })
  removed!: number;

  @Column('integer', { name: 'first_day', nullable: true })
  firstDay!: number | null;

  @Column('integer', { name: 'last_day', nullable: true })
  lastDay!: number | null;

  @Column('simple-json')
  outcome!: ImportOutcome;
}
