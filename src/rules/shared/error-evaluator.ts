/** The evaluator that fixes add, which sends a buffer at each event of level ERROR or above. */
export const ERROR_EVALUATOR = {
  name: 'evaluator',
  type: 'log4net.Core.LevelEvaluator',
  children: [{ name: 'threshold', value: 'ERROR' }],
};
