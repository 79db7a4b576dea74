import type { Example } from '../../learn/example';
import { FROM_THE_MANUAL } from '../../learn/examples/manual';
import { RECIPES } from '../../learn/examples/recipes';

export function groups(): { title: string; examples: readonly Example[] }[] {
  return [
    { title: 'Recipes', examples: RECIPES },
    { title: 'From log4net’s manual', examples: FROM_THE_MANUAL },
  ];
}
