import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sign_ins')
export class SignIn {
  /** Of the cookie's id, so that a copy of the database signs nobody in. */
  @PrimaryColumn('varchar')
  digest!: string;

  @Column('integer', { name: 'user_id' })
  userId!: number;

  @Column('text')
  data!: string;

  @Column('integer', { name: 'expires_at' })
  expiresAt!: number;
}
