// Prints how a bad argument to an async method is refused.
import { Int } from '@tt/core';
import { signatureFor } from '@tt/decorators';

class Store {
  @signatureFor([Int])
  async load(id: any) {
    return id;
  }
}

try {
  new Store().load('x').catch((error) => console.log(`rejected: ${error.name}`));
} catch (error: any) {
  console.log(`thrown: ${error.name}`);
}
