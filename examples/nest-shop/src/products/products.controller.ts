import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { ArrayRef, PositiveInt } from '@tt/core';
import { assign } from '@tt/decorators';
import { typePipe } from '@tt/nestjs';
import { Table } from '../table.js';
import { NewProduct, Product, ProductChanges, ProductQuery } from './product.js';

export const products = new Table<Product>();

@Controller('products')
export class ProductsController {
  @Post()
  @ApiCreatedResponse({ type: Product })
  create(@Body() given: NewProduct): Product {
    // A spread leaves hidden attributes out.
    return products.add((id) => new Product({ ...given, cost: given.cost, id }));
  }

  // TypeScript records only `Array` for this parameter, so the pipe is told its type.
  @Post('batch')
  @ApiCreatedResponse({ type: [Product] })
  createMany(@Body(typePipe(ArrayRef(NewProduct, 1, 100))) given: NewProduct[]): Product[] {
    return given.map((each) => this.create(each));
  }

  @Get()
  @ApiOkResponse({ type: [Product] })
  list(@Query() query: ProductQuery): Product[] {
    const found = products.rows.filter((product) => query.matches(product));
    return found.sort((a, b) => query.compare(a, b)).slice(0, query.limit);
  }

  @Get(':id')
  @ApiOkResponse({ type: Product })
  get(@Param('id', typePipe(PositiveInt)) id: number): Product {
    return products.get(id);
  }

  @Patch(':id')
  @ApiOkResponse({ type: Product })
  change(@Param('id', typePipe(PositiveInt)) id: number, @Body() changes: ProductChanges): Product {
    const product = products.get(id);
    assign(product, changes);
    return product;
  }
}
