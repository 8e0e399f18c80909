import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('api_tokens')
export class ApiToken {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('integer', { name: 'user_id' })
  userId!: number;

  @Column('text')
  name!: string;

  @Column('varchar')
  digest!: string;

  @Column({ type: Boolean, name: 'is_read_only' })
  isReadOnly!: boolean;

  @Column('integer', { name: 'created_at' })
  createdAt!: number;

  @Column('integer', { name: 'expires_at' })
  expiresAt!: number;

  @Column('integer', { name: 'last_used_at', nullable: true })
  lastUsedAt!: number | null;
}
