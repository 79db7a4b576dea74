import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Target } from '../../catalog/target';

/** The build for .NET Standard 1.3 can neither find the assembly that calls it nor use System.Configuration. */
export const needsRepository = (target: Target): boolean => hasBehaviour(target, 'needsRepositoryToConfigure');
