import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { Body, ConflictException, Controller, Post } from '@nestjs/common';
import { Returns } from '@tt/nestjs';
import { Customer, customers, isFree, SignUp } from './customer.js';

async function hash(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = (await promisify(scrypt)(password, salt, 32)) as Buffer;
  return `${salt}:${key.toString('hex')}`;
}

@Controller('customers')
export class CustomersController {
  @Post()
  @Returns(Customer)
  async signUp(@Body() { name, email, password }: SignUp): Promise<Customer> {
    const passwordHash = await hash(password);
    // Another request may have taken the address meanwhile. In a database, a unique index does this.
    if (!(await isFree(email))) throw new ConflictException();
    return customers.add((id) => new Customer({ id, name, email, passwordHash }));
  }
}
