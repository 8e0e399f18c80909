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

  @Column('text', { name: 'password_hash' })
  passwordHash!: string;
}
