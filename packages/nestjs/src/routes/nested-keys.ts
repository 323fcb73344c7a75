import { nestingOf } from '@tt/core/internal';
import { modelOf } from '../pipes/declared-type.js';
import { isModulePipe } from '../pipes/module-pipes.js';
import { defOfPipe } from '../pipes/type-pipe.js';
import { mayBeAbsent } from './absence.js';
import { type Parameter, type Route, typeOf } from './routes.js';

/** Warns of a list or an object under one key of the query, if it would pass as absent when its keys are nested. */
export function nestedKeysWarning(route: Route, parameter: Parameter): string | undefined {
  const def = typeOf(parameter, route);
  const nests = parameter.type === 'query' && parameter.data && def && nestingOf(def);
  if (!nests) return undefined;
  const pipes = [...route.pipes, ...parameter.pipes];
  const isByPipe = pipes.some(defOfPipe) || !!modelOf(parameter.metatype);
  if (isByPipe && pipes.some(isModulePipe)) return undefined;
  if (!mayBeAbsent(parameter, pipes, def)) return undefined;
  const keys = `${parameter.data}${nests === 'list' ? '[]' : '[…]'}`;
  const fix = isByPipe ? 'Import ModelModule.forRoot()' : 'Give it a typePipe under ModelModule';
  return `keys such as ${keys} are dropped unless the query parser nests them. ${fix}, or take the whole @Query() as a model`;
}
