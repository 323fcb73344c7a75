import { Body, Controller, Post } from '@nestjs/common';
import { Returns } from '@tt/nestjs';
import { products } from '../products/products.controller.js';
import { NewReview, Review, reviews } from './review.js';
import { Visitor } from './visitor.js';

@Controller('reviews')
export class ReviewsController {
  constructor(private readonly visitor: Visitor) {}

  @Post()
  @Returns(Review)
  add(@Body() { productId, stars, photo }: NewReview): object {
    products.get(productId);
    return reviews.add(() => ({
      productId,
      stars,
      photo,
      author: this.visitor.name,
      photoBytes: photo?.size,
    }));
  }
}
