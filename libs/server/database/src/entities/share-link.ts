import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('share_links')
export class ShareLink {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('integer', { name: 'site_id' })
  siteId!: number;

  @Column('text')
  name!: string;

  /** Not hashed, so that an admin can copy the link again. */
  @Column('varchar')
  token!: string;

  @Column('integer', { name: 'created_at' })
  createdAt!: number;
}
