import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ArrayRef, PositiveInt } from '@tt/core';
import { assign } from '@tt/decorators';
import { Returns, typePipe } from '@tt/nestjs';
import { Table } from '../table.js';
import { NewProduct, Product, ProductChanges, ProductQuery } from './product.js';

export const products = new Table<Product>();

@Controller('products')
export class ProductsController {
  @Post()
  @Returns(Product)
  create(@Body() given: NewProduct): Product {
    // A spread leaves hidden attributes out.
    return products.add((id) => new Product({ ...given, cost: given.cost, id }));
  }

  // TypeScript records only `Array` for this parameter, so the pipe is told its type.
  @Post('batch')
  @Returns(ArrayRef(Product))
  createMany(@Body(typePipe(ArrayRef(NewProduct, 1, 100))) given: NewProduct[]): Product[] {
    return given.map((each) => this.create(each));
  }

  @Get()
  @Returns(ArrayRef(Product))
  list(@Query() query: ProductQuery): Product[] {
    const found = products.rows.filter((product) => query.matches(product));
    return found.sort((a, b) => query.compare(a, b)).slice(0, query.limit);
  }

  @Get(':id')
  @Returns(Product)
  get(@Param('id', typePipe(PositiveInt)) id: number): Product {
    return products.get(id);
  }

  @Patch(':id')
  @Returns(Product)
  change(@Param('id', typePipe(PositiveInt)) id: number, @Body() changes: ProductChanges): Product {
    const product = products.get(id);
    assign(product, changes);
    return product;
  }
}
