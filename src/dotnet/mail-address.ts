const ATOMS = String.raw`[^\s"(),:;<>@[\\\].][^\s"(),:;<>@[\\\]]*`;
const ADDRESS = String.raw`(?:${ATOMS}|"[^"]*")\s*@\s*(?:${ATOMS}|\[[^\]]*\])`;
const MAILBOX = new RegExp(String.raw`(?:<\s*${ADDRESS}\s*>|(?:^|[\s"])${ADDRESS})\s*(?:\([^()]*\)\s*)*$`);

/** Whether MailAddress takes the text. It reads from the end, and whatever stands before the address is a name. */
export function isMailAddress(text: string): boolean {
  return MAILBOX.test(text);
}

/** Whether MailAddressCollection takes the text. Only commas separate addresses; semicolons do not. */
export function isMailAddressList(text: string): boolean {
  return (text.match(/(?:"[^"]*"|[^,])+/g) ?? ['']).every(isMailAddress);
}
