/** Something that was left out of a link, and where it stood. It never holds the secret itself. */
export interface Omission {
  what: string;
  where: string;
}
