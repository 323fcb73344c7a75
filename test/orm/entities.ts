// Classes that are both models and TypeORM entities. TypeORM's decorators need the legacy dialect.
import { ArrayRef, DateRef, Email, Int, Maybe, NonEmptyStr, Optional, Str, StrLength } from '@tt/core';
import { has, model, Model, type Related, rule } from '@tt/decorators';
import { Type } from 'class-transformer';
import { Column, CreateDateColumn, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn } from 'typeorm';

@model({ drafts: true })
abstract class Row extends Model<Row> {
  @PrimaryGeneratedColumn() @has(Optional(Int)) id?: number;
  @CreateDateColumn() @has(Optional(DateRef)) createdAt?: Date;
}

@Entity()
@model
export class User extends Row {
  @Column() @has(Email, { is: 'ro' }) readonly email!: string;
  @Column() @has(StrLength(7), { hidden: 'output' }) password!: string;
  @Column('text', { nullable: true }) @has(Maybe(Str)) nickname?: string | null;

  @OneToMany(() => Stay, (stay) => stay.guest, { cascade: true })
  @Type(() => Stay)
  @has(Optional(ArrayRef(() => Stay)))
  stays?: Stay[];
}

@Entity()
@model
export class Stay extends Row {
  @has(NonEmptyStr) @Column() room!: string;
  @Column() @has(Int) arrival: number = 0;
  @Column() @has(Int) departure: number = 10;
  @ManyToOne(() => User, (user) => user.stays) @has(Maybe(() => User)) guest?: Related<User> | null;

  @rule({ uses: ['arrival', 'departure'], path: 'departure', message: 'must not be before the arrival' })
  isOrdered(): boolean {
    return this.arrival <= this.departure;
  }
}
