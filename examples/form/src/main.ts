import { configure, ValidationError } from '@tt/core';
import { SignUp } from './sign-up.js';

// A page that is always served under a strict Content-Security-Policy would do this unconditionally.
if (new URLSearchParams(location.search).has('interpreted')) configure({ compile: false });

const form = document.querySelector('form')!;
const welcome = document.querySelector('output')!;

// Only `textContent` is written, so whatever was typed stays text.
function showMessages(byField: Record<string, string[]>): void {
  for (const input of form.querySelectorAll<HTMLInputElement>('input[id]')) {
    // `flatten` calls the input `guests[0][name]` by the path `guests.0.name`.
    const messages = byField[input.name.replace(/\[(.*?)\]/g, '.$1')] ?? [];
    input.ariaInvalid = String(messages.length > 0);
    document.getElementById(`${input.id}-message`)!.textContent = messages.join('; ');
  }
  form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

// An index is never used again, so removing a guest leaves a gap. The list closes up, and paths keep the index.
let nextGuest = 0;

document.getElementById('add-guest')!.addEventListener('click', () => {
  const row = document.importNode(form.querySelector('template')!.content.firstElementChild!, true);
  for (const element of row.querySelectorAll('*')) {
    for (const attribute of element.attributes)
      attribute.value = attribute.value.replace('#', `${nextGuest}`);
  }
  nextGuest++;
  row.querySelector('button')!.addEventListener('click', () => row.remove());
  document.getElementById('guests')!.append(row);
  row.querySelector('input')!.focus();
});

function showFile(_key: string, value: unknown): unknown {
  return value instanceof File ? value.name : value;
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const result = SignUp.safeParse(new FormData(form));
  showMessages(result.ok ? {} : new ValidationError(result.issues).flatten());
  welcome.textContent = result.ok
    ? `Welcome, ${result.value.name}. ${JSON.stringify(result.value, showFile)}`
    : '';
});
