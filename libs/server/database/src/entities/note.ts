import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('notes')
export class Note {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column({ type: 'integer', name: 'site_id' })
  siteId!: number;

  @Column('integer')
  day!: number;

  @Column('text')
  text!: string;
}
