import { isCommonEmail } from './common.js';
import { isHostname, isIpV4, isIpV6 } from './hosts.js';

const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;

/** A `Mailbox` of RFC 5321, within the lengths that it sets. */
export function isEmail(text: string): boolean {
  if (isCommonEmail(text)) return true;
  if (text.length > 254) return false;
  const at = text.lastIndexOf('@');
  if (at < 1 || at > 64 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  if (!domain.startsWith('[')) return isHostname(domain);
  const [, tag, address = ''] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  // Here, unlike elsewhere, a number of up to three digits may start with zeros.
  return tag ? isIpV6(address) : isIpV4(address.replace(/\b\d{2,3}\b/g, (digits) => `${+digits}`));
}
