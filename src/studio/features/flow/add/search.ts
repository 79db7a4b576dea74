interface Searchable {
  label: string;
  help: string;
  keywords: string;
  /** The name of a type's class, which `id` gives in full. */
  className?: string;
  id: string;
}

/** Hyphens are left out, so that "email" finds "e-mail". */
const plain = (text: string): string => text.toLowerCase().replaceAll('-', '');

/** The offers that have every word of the search. A class that is named exactly comes first, then matches by label. */
export function matching<Offer extends Searchable>(offers: readonly Offer[], search: string): Offer[] {
  // A type that is pasted from a config may come with its assembly.
  const words = plain(search.replace(/,.*/, '')).split(/\s+/).filter(Boolean);
  const hasAll = (text: string): boolean => words.every((word) => plain(text).includes(word));
  const rankOf = ({ className, label, keywords }: Offer): number => {
    if (className && plain(className) === words.join('')) return 0;
    return hasAll(`${label} ${keywords}`) ? 1 : 2;
  };
  return offers
    .filter(({ id, label, help, keywords }) => hasAll(`${id} ${label} ${help} ${keywords}`))
    .sort((a, b) => rankOf(a) - rankOf(b));
}
