import type { Role, UserDto } from '@tidemark/dto';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('users')
export class User implements UserDto {
  @PrimaryGeneratedColumn({ type: 'integer' })
  id!: number;

  @Column('varchar')
  email!: string;

  @Column('text', { name: 'display_name' })
  displayName!: string;

  @Column('varchar')
  role!: Role;

  /** Empty until an invited user has chosen a password. */
  @Column('text', { name: 'password_hash' })
  passwordHash!: string;

  @Column({ type: Boolean, name: 'is_disabled' })
  isDisabled!: boolean;
}
