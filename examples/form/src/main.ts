import { configure, ValidationError } from '@tt/core';
import { SignUp } from './sign-up.js';

// A page that is always served under a strict Content-Security-Policy would do this unconditionally.
if (new URLSearchParams(location.search).has('interpreted')) configure({ compile: false });

const form = document.querySelector('form')!;
const welcome = document.querySelector('output')!;

// Only `textContent` is written, so whatever was typed stays text.
function showMessages(byField: Record<string, string[]>): void {
  for (const input of form.querySelectorAll('input')) {
    const messages = byField[input.name] ?? [];
    input.ariaInvalid = String(messages.length > 0);
    document.getElementById(`${input.name}-message`)!.textContent = messages.join('; ');
  }
  form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const result = SignUp.safeParse(new FormData(form));
  showMessages(result.ok ? {} : new ValidationError(result.issues).flatten());
  welcome.textContent = result.ok ? `Welcome, ${result.value.name}. ${JSON.stringify(result.value)}` : '';
});
