// Only the standard dialect can decorate a private method. It prints what each call gives.
import { Int } from '@tt/core';
import { signatureFor } from '@tt/decorators';

class Safe {
  #code = 1;

  @signatureFor([Int, { isa: Int, default: 10 }])
  #turn(by: any, scale?: any) {
    return this.#code + by * scale;
  }

  @signatureFor([Int])
  static #make(code: any) {
    return code;
  }

  static calls = () => [() => new Vault().#turn(2), () => new Vault().#turn('2'), () => this.#make('2')];
}

class Vault extends Safe {}

for (const call of Safe.calls()) {
  try {
    console.log(call());
  } catch (error: any) {
    console.log(error.message);
  }
}
