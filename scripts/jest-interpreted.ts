import { configure } from '@tt/core';

configure({ compile: false });
