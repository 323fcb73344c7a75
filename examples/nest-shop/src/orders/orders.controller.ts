import { Body, Controller, Param, Post, Put } from '@nestjs/common';
import { PositiveInt } from '@tt/core';
import { Returns, typePipe } from '@tt/nestjs';
import { products } from '../products/products.controller.js';
import { Table } from '../table.js';
import { type Card, type Invoice, NewOrder, Order, Payment } from './order.js';

const orders = new Table<Order>();

@Controller('orders')
export class OrdersController {
  @Post()
  @Returns(Order)
  create(@Body() given: NewOrder): Order {
    for (const { productId } of given.lines) products.get(productId);
    return orders.add((id) => new Order({ ...given, id }));
  }

  // TypeScript records only `Object` for a union, so the pipe is told its type.
  @Put(':id/payment')
  @Returns(Order)
  pay(
    @Param('id', typePipe(PositiveInt)) id: number,
    @Body(typePipe(Payment)) payment: Card | Invoice,
  ): Order {
    const order = orders.get(id);
    order.payment = payment;
    return order;
  }
}
