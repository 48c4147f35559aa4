/** A few plain questions that lead to a rights statement. */
import { toned } from '../dialog/lines.ts';
import type { Prompts } from '../dialog/prompts.ts';
import { nextRightsStep } from '../rules/rights/advice.ts';
import type { RightsQuestion } from '../rules/rights/questions.ts';
import { currentField } from '../wizard/box.ts';
import type { WizardSession } from '../wizard/session.ts';
import { trailOf } from '../wizard/wording.ts';

async function ask(prompts: Prompts, trail: string[], step: RightsQuestion): Promise<string | undefined> {
  const prompt = { trail, title: step.question, intro: [toned('quiet', step.help)] };
  if (step.kind === 'options') {
    return prompts.menu({ ...prompt, items: step.options.map(({ id, label }) => ({ value: id, label })) });
  }
  const problem = step.problem ? [toned('error', `✗ ${step.problem}`)] : [];
  return (await prompts.text({ ...prompt, intro: [...prompt.intro, ...problem], initial: step.initial }))?.text;
}

export async function askAboutRights(prompts: Prompts, { state, setup, dispatch }: WizardSession): Promise<void> {
  const field = currentField(state(), setup);
  const trail = [...trailOf(state(), setup), field.label];
  const answers: string[] = [];
  for (;;) {
    const step = nextRightsStep(answers, field, state().content.fields, setup.context);
    if (step.kind === 'advice') {
      const { choice, reason, disclaimer } = step;
      const lines = [toned('good', choice.label), '', reason, '', toned('quiet', disclaimer)];
      if (await prompts.page({ trail, title: 'Suggested statement', lines, enterLabel: 'use it' })) {
        dispatch({ type: 'choose', choice });
        return;
      }
    } else {
      const answer = await ask(prompts, trail, step);
      if (answer !== undefined) {
        answers.push(answer);
        continue;
      }
    }
    if (answers.pop() === undefined) return;
  }
}
