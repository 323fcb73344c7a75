export { de } from './locales/de.js';
export { es } from './locales/es.js';
export { fr } from './locales/fr.js';
export { ja } from './locales/ja.js';
export { pt } from './locales/pt.js';
export { zh } from './locales/zh.js';
export type { Messages } from './runtime/context.js';
