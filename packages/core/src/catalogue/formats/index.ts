import { wrap } from '../../handle/type.js';
import type { Type } from '../../handle/typings.js';
import { isEmail } from './email.js';
import { formatted } from './formatted.js';
import { isHostname, isIpV4, isIpV6 } from './hosts.js';
import { isIsoDate, isIsoDateTime, isIsoDuration, isIsoTime } from './times.js';
import { isHttpUrl, isUri } from './uri.js';
import { isUuid } from './uuid.js';

const URI = formatted('UriStr', 'uri', isUri, 'a URI, such as https://example.com/page');

/** An email address, as mail servers take it (RFC 5321). */
export const Email: Type<string> = wrap(
  formatted('Email', 'email', isEmail, 'an email address, such as name@example.com'),
);
/** A UUID of any version, with hyphens, in either case. */
export const Uuid: Type<string> = wrap(formatted('Uuid', 'uuid', isUuid, 'a UUID'));
/** A URI with a scheme (RFC 3986). */
export const UriStr: Type<string> = wrap(URI);
/** A `UriStr` with the scheme `http` or `https`, a host name or an IP address, and a port that can exist. */
export const HttpUrl: Type<string> = wrap(
  formatted(
    'HttpUrl',
    'http-url',
    isHttpUrl,
    'a web address, such as https://example.com/page',
    { format: 'uri', pattern: '^[Hh][Tt][Tt][Pp][Ss]?://' },
    URI,
  ),
);
/** A host name in ASCII (RFC 1123), whose `xn--` labels are valid (RFC 5891). */
export const Hostname: Type<string> = wrap(
  formatted('Hostname', 'hostname', isHostname, 'a host name, such as example.com'),
);
/** Four decimal numbers from 0 to 255, without leading zeros. */
export const IpV4: Type<string> = wrap(
  formatted('IpV4', 'ipv4', isIpV4, 'an IPv4 address, such as 192.0.2.1'),
);
/** An IPv6 address (RFC 4291), without brackets or a zone. */
export const IpV6: Type<string> = wrap(
  formatted('IpV6', 'ipv6', isIpV6, 'an IPv6 address, such as 2001:db8::1'),
);
/** A day in the calendar, as `2024-02-29`. */
export const IsoDate: Type<string> = wrap(
  formatted('IsoDate', 'date', isIsoDate, 'a date, such as 2024-02-29'),
);
/** A time with seconds and a zone, as `14:30:00Z` (RFC 3339). */
export const IsoTime: Type<string> = wrap(
  formatted('IsoTime', 'time', isIsoTime, 'a time with a zone, such as 14:30:00Z'),
);
/** An `IsoDate`, `T` and an `IsoTime`. */
export const IsoDateTime: Type<string> = wrap(
  formatted(
    'IsoDateTime',
    'date-time',
    isIsoDateTime,
    'a date and time with a zone, such as 2024-02-29T14:30:00Z',
  ),
);
/** A duration in whole units, as `P1DT12H` (RFC 3339, appendix A). */
export const IsoDuration: Type<string> = wrap(
  formatted('IsoDuration', 'duration', isIsoDuration, 'a duration, such as P1DT12H'),
);
