import type { Messages } from '../runtime/context.js';
import { makeTranslator, type Templates } from './translate.js';

export const TEMPLATES: Templates = {
  missing: 'est obligatoire',
  custom: 'n’est pas valide',
  'custom.rule': 'ne respecte pas la règle {rule}',
  coercion: 'n’a pas pu être converti',
  enum: 'n’est pas une valeur autorisée',
  'enum.one': 'doit être {values}',
  'enum.many': 'doit être l’une des valeurs {values}',
  'enum.many.suggestion': 'doit être l’une des valeurs {values}\u00a0; vouliez-vous dire {suggestion}\u00a0?',
  unknown_key: 'clé inconnue',
  'unknown_key.key': 'clé inconnue {key}',
  'unknown_key.key.suggestion': 'clé inconnue {key}\u00a0; vouliez-vous dire {suggestion}\u00a0?',
  key: 'n’est pas une clé autorisée',
  'duplicate-key': 'est identique à une autre clé',
  too_deep: 'est imbriqué sur plus de {maximum} {maximum|niveau|niveaux} ou se contient lui-même',
  too_many_issues: 'comporte d’autres problèmes, mais la liste est limitée à {maximum}',

  'type.Union.sorts': 'doit être {sorts}',
  'type.Union': 'ne correspond à aucune des formes autorisées',
  'type.Not': 'n’est pas autorisé',
  'type.Any': 'doit être une valeur quelconque',
  'type.Defined': 'doit être renseigné',
  'type.Never': 'doit être omis',
  'type.Undef': 'doit être null ou undefined',
  'type.Null': 'doit être null',
  'type.Undefined': 'doit être undefined',
  'type.Value': 'doit être une valeur simple',
  'type.Str': 'doit être du texte',
  'type.Num': 'doit être un nombre',
  'type.Int': 'doit être un nombre entier',
  'type.Bool': 'doit être true ou false',
  'type.Sym': 'doit être un symbole',
  'type.DateRef': 'doit être une date, par exemple 2024-02-29',
  'type.ArrayRef': 'doit être une liste',
  'type.HashRef': 'doit être un objet',
  'type.SetRef': 'doit être un ensemble',
  'type.MapRef': 'doit être une table associative',
  'type.Obj': 'doit être une instance d’une classe',
  'type.InstanceOf': 'doit être une instance de {class}',
  'type.HasMethods': 'doit être un objet doté {methods|de la méthode|des méthodes} {methods}',
  'type.ConsumerOf': 'doit être un objet ayant {roles|le rôle|les rôles} {roles}',
  'type.CodeRef': 'doit être une fonction',
  'type.ClassRef': 'doit être une classe',
  'type.RegexpRef': 'doit être une expression régulière',
  'type.Bytes': 'doit être une suite d’octets',
  'type.FileRef': 'doit être un fichier',
  'type.Form': 'doit être un formulaire',
  'type.Uri': 'doit être une URL',
  'type.Async': 'doit être un itérable asynchrone',
  'type.Collection': 'doit être une collection',
  'type.Bitfield': 'doit être une combinaison de {flags}',
  'not-coerced': 'doit être un objet Date\u00a0: le texte n’est lu que si coerce est activé',
  sparse: 'ne doit pas être une longue liste à trous',
  pairs: 'doit se terminer par des paires clé-valeur, sans clé en double',
  'async-copy':
    'est une copie d’une instance de {class}, dont les vérifications asynchrones exigent parseAsync',

  too_small: 'doit être supérieur ou égal à {minimum}',
  'too_small.exclusive': 'doit être supérieur à {minimum}',
  'too_small.empty': 'ne doit pas être vide',
  'too_small.character': 'doit contenir au moins {minimum} {minimum|caractère|caractères}',
  'too_small.item': 'doit contenir au moins {minimum} {minimum|élément|éléments}',
  'too_small.multipleOf': 'doit contenir des éléments par groupes de {multipleOf}',
  too_big: 'doit être inférieur ou égal à {maximum}',
  'too_big.exclusive': 'doit être inférieur à {maximum}',
  'too_big.character': 'doit contenir au plus {maximum} {maximum|caractère|caractères}',
  'too_big.item': 'doit contenir au plus {maximum} {maximum|élément|éléments}',
  'too_big.byte': 'ne doit pas dépasser {maximum} {maximum|octet|octets}',
  not_multiple: 'doit être un multiple de {multipleOf}',

  'format.email': 'doit être une adresse e-mail, par exemple nom@example.com',
  'format.uuid': 'doit être un UUID',
  'format.uri': 'doit être un URI, par exemple https://example.com/page',
  'format.web-url': 'doit être une adresse web, par exemple https://example.com/page',
  'format.hostname': 'doit être un nom d’hôte, par exemple example.com',
  'format.ipv4': 'doit être une adresse IPv4, par exemple 192.0.2.1',
  'format.ipv6': 'doit être une adresse IPv6, par exemple 2001:db8::1',
  'format.time': 'doit être une heure avec fuseau horaire, par exemple 14:30:00Z',
  'format.date-time': 'doit être une date et une heure avec fuseau horaire, par exemple 2024-02-29T14:30:00Z',
  'format.local-time': 'doit être une heure, par exemple 14:30',
  'format.local-date-time': 'doit être une date et une heure, par exemple 2024-02-29T14:30',
  'format.duration': 'doit être une durée, par exemple P1DT12H',
  'format.one-line': 'doit tenir sur une seule ligne',
  'format.lower-case': 'ne doit pas contenir de majuscules',
  'format.upper-case': 'ne doit pas contenir de minuscules',
  'format.trimmed': 'ne doit ni commencer ni finir par une espace',
  'format.digits': 'ne doit contenir que des chiffres',
  'format.strong-password': 'doit contenir un chiffre ou un symbole',
  'format.pattern': 'doit correspondre au motif {pattern}',
  captures: 'contient une partie non valide',
  'format.delimited': 'doit se composer d’éléments valides séparés par {delimiter}',
  'format.stringifiesTo': 'n’est pas valide en tant que texte',
  'format.numifiesTo': 'n’est pas valide en tant que nombre',
  'format.file': 'doit être un fichier de type {types}',
  'format.html': 'doit écrire < > " et \' sous forme d’entités',
  'format.json': 'doit être du JSON',

  digits: 'comporte plus de chiffres qu’un nombre ne peut en contenir',
  'unsafe-integer': 'comporte plus de chiffres qu’un nombre ne peut en représenter exactement',
  'rounded-integer':
    'a peut-être perdu des chiffres en tant que nombre\u00a0: indiquez-le sous forme de texte',
  'ambiguous-comma':
    'contient une virgule, qui est ambiguë\u00a0: écrivez 1234 ou, avec un point décimal, 1.234',
  'decimal-comma': 'contient une virgule à la place du point décimal',
  grouping: 'contient des séparateurs de milliers\u00a0: écrivez-le sous la forme 1234.5',
  'misplaced-separator': 'contient un séparateur mal placé\u00a0: écrivez un nombre tel que {example}',
  'unknown-flag': 'contient l’indicateur inconnu {flag}',
  'unknown-flag.suggestion':
    'contient l’indicateur inconnu {flag}\u00a0; vouliez-vous dire {suggestion}\u00a0?',
  'flag-separator':
    'contient l’indicateur inconnu {flag}\u00a0; reliez les indicateurs par des espaces, + ou |',

  'year-last': 'ne commence pas par l’année\u00a0: écrivez la date au format AAAA-MM-JJ',
  'ambiguous-order':
    'ne permet pas de distinguer le jour du mois\u00a0: écrivez la date au format AAAA-MM-JJ',
  epoch: 'est un nombre et non une date telle que 2024-02-29',
  'no-such-day': 'est un jour qui n’existe pas dans le calendrier',
  'no-such-time': 'n’est pas une heure valide',
  'no-zone': 'est ambigu sans fuseau horaire\u00a0: ajoutez Z ou un décalage tel que +01:00',
  'lost-plus':
    'contient une espace à la place du + du décalage\u00a0: dans une URL, écrivez + sous la forme %2B',
  'short-year': 'doit comporter une année à quatre chiffres',
  'day-first': 'doit indiquer le jour avant le mois',
  'month-first': 'doit indiquer le mois avant le jour',
  'repeated-time':
    'survient deux fois dans le fuseau {zone}, car l’heure est reculée\u00a0: ajoutez un décalage tel que +01:00',
  'skipped-time': 'n’existe pas dans le fuseau {zone}, car l’heure est avancée',

  'comma-list': 'contient des éléments reliés par des virgules\u00a0: indiquez-les séparément',
  conflict: 'est indiqué de deux façons incompatibles',
  syntax: 'a une clé contenant un crochet non fermé ou un nom vide',
  unnumbered:
    'contient [] au milieu d’une clé, ce qui ne désigne aucun élément\u00a0: numérotez les éléments, comme dans [0]',
  depth: 'a une clé imbriquée sur plus de {maximum} niveaux',

  'no-arguments': 'n’accepte aucun argument, mais en a reçu {count}',
  'too_big.argument': 'accepte au plus {maximum} {maximum|argument|arguments}, mais en a reçu {count}',
  'no-overload': 'doit être appelé avec {overloads}',
  'named-arguments': 'doit être un objet d’arguments nommés',
  'given-twice': 'est aussi indiqué sous le nom {key}\u00a0: n’en indiquez qu’un seul',

  'text-source':
    'doit prendre en charge {methods}\u00a0: un texte n’est ni une liste ni un chemin\u00a0; pour un fichier, passez lines(path)',
  'promise-source':
    'doit prendre en charge {methods}\u00a0: ceci est une promesse, attendez-la d’abord avec await',
  'remote-source': 'doit prendre en charge {methods}\u00a0: seule une URL file: peut être lue',
  'unwrapped-source':
    'doit prendre en charge {methods}\u00a0: ce type a besoin de sa propre enveloppe, que crée parse ou coerce: true',
  'async-source':
    'doit prendre en charge {methods}\u00a0: cette valeur est asynchrone, le type doit donc être Async(…)',

  'no-replacement': 'n’a pas de remplacement pour {match}',
  'half-character': 'ne peut pas être encodé\u00a0: un caractère est incomplet à la position {position}',
  'bad-escape':
    'contient un échappement incorrect à la position {position}\u00a0: {escape} n’est pas un % suivi de deux chiffres hexadécimaux',
  'not-utf8': 'contient des échappements qui ne sont pas de l’UTF-8',
  holes: 'doit être une liste sans trous',
  repetitive: 'répète trop souvent les mêmes listes ou objets pour être aplati',
  'json-empty': 'n’est pas du JSON valide\u00a0: le texte est vide',
  'json-syntax': 'n’est pas du JSON valide',
  'json-bytes': 'doit être du JSON sous forme de texte, et non d’octets',
  'json-unwritable': 'ne peut pas être écrit en JSON',
  'odd-count': 'doit avoir un nombre pair d’éléments pour former des paires clé-valeur, mais en a {count}',
  'odd-count-at-even':
    'doit avoir un nombre pair d’éléments aux indices pairs pour former des paires clé-valeur, mais en a {count}',
  'odd-count-at-odd':
    'doit avoir un nombre pair d’éléments aux indices impairs pour former des paires clé-valeur, mais en a {count}',
  'odd-count-flattened':
    'doit avoir, une fois aplati, un nombre pair d’éléments pour former des paires clé-valeur, mais en a {count}',
  'pair-key': 'doit avoir du texte ou un nombre comme clé de la paire {pair}',
  'empty-pair-key': 'a une clé vide dans la paire {pair}\u00a0: y a-t-il un séparateur de trop\u00a0?',
  unmergeable: 'ne doit contenir que des objets à fusionner, mais contient autre chose à l’indice {index}',
  'url-empty': 'n’est pas une URL\u00a0: le texte est vide',
  'url-long-host': 'n’est pas une URL\u00a0: l’hôte est trop long',
  'url-bad-host': 'n’est pas une URL\u00a0: l’hôte ou le port est absent ou incorrect',
  'url-no-host': 'n’est pas une URL\u00a0: l’hôte est absent',
  'url-windows-path': 'n’est pas une URL, mais un chemin Windows',
  'url-space': 'n’est pas une URL\u00a0: une espace suit le schéma',
  'url-no-scheme':
    'n’est pas une URL\u00a0: il faut commencer par un schéma, tel que https://, ou un hôte, tel que example.org',
  'url-bad-scheme': 'n’est pas une URL\u00a0: {scheme} n’est pas un schéma',
  'url-query': 'n’est pas une URL\u00a0: {key} dans la requête doit être du texte, un nombre ou un booléen',

  base64: 'doit être une suite d’octets ou du texte en base64 avec son remplissage',
  'encoded.Bytes': 'doit être du texte en base64',
  'encoded.BigInteger': 'doit être un texte d’au plus 10\u00a0000 chiffres',
  'encoded.DateRef': 'doit être une date telle que 2024-02-29T12:00:00.000Z, entre les années 0 et 9999',
  'encoded.Uri': 'doit être une URL absolue',
  not_json: 'n’a pas de forme JSON\u00a0: déclarez son type ou donnez-lui un Codec',
  negative_zero: 'vaut -0, que JSON écrirait 0\u00a0: ajoutez-lui 0',
  undefined: 'vaut undefined, que JSON écrirait null, or son type accepte aussi null',
  ambiguous:
    'serait relu comme un autre membre de son union\u00a0: donnez aux membres une clé littérale ou un Codec',
  hidden_by_subclass:
    'est masqué par une sous-classe et serait montré avec sa classe parente : déclarez une union des deux',
  subclass:
    'est une instance d’une sous-classe et serait relu comme sa classe parente\u00a0: déclarez une union des deux',
  instance: 'est une instance d’une classe et serait relu comme un objet simple',
  transformed:
    'est modifié par son schéma et serait donc relu comme une autre valeur\u00a0: donnez-lui un Codec',
};

/**
 * The built-in messages in French, model-translated. Give it as `messages` to `parserFor` or `configure`.
 *
 * @example
 * parserFor(Dict({ name: Str }), { messages: fr }).parse({}); // ValidationError: name: est obligatoire
 */
export const fr: Messages = makeTranslator(TEMPLATES, { or: ' ou ', isSingular: (count) => count < 2 });
