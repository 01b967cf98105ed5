import * as v from 'valibot';
import { actionIds } from '../actions/catalogue';
import { nativeRoles, type MenuItem } from './model';

const label = v.pipe(v.string(), v.maxLength(2_000));
const flag = v.optional(v.boolean());

export const commandSchema = v.object({
  id: v.picklist(actionIds),
  argument: v.optional(v.pipe(v.string(), v.maxLength(100_000))),
});

// Icons are left out, since no native menu draws them.
const control = {
  command: commandSchema,
  title: label,
  subtitle: v.optional(label),
  shortcut: v.optional(label),
  state: v.optional(v.picklist(['on', 'off', 'mixed'])),
  disabled: flag,
};
const action = v.object({ type: v.literal('action'), ...control });

/** A menu on its way from a window to a native presenter. */
export const menuSchema: v.GenericSchema<MenuItem[]> = v.pipe(
  v.array(
    v.lazy(() =>
      v.variant('type', [
        action,
        v.object({ type: v.literal('toggle'), ...control }),
        v.object({
          type: v.literal('stepper'),
          title: label,
          value: label,
          decrease: action,
          increase: action,
        }),
        v.object({ type: v.literal('controls'), title: label, items: v.array(action) }),
        v.object({ type: v.literal('text'), text: label }),
        v.object({ type: v.literal('divider') }),
        v.object({ type: v.literal('native'), role: v.picklist(nativeRoles), title: label }),
        v.object({ type: v.literal('section'), title: v.optional(label), items: menuSchema }),
        v.object({
          type: v.literal('submenu'),
          title: label,
          role: v.optional(v.picklist(['window', 'help'])),
          accessKey: v.optional(v.pipe(v.string(), v.regex(/^[A-Z]$/))),
          items: menuSchema,
        }),
      ]),
    ),
  ),
  v.maxLength(1_000),
);
