import { refuse } from '../error.js'

/** What `reflect` and `reflectScript` take. */
export interface ReflectOptions {
  /** `data-<name>` by default. With `'class'`, the value is one class and the others stay. */
  attribute?: string | undefined
  /** Shows the value `'system'` as `dark` or `light`, by the visitor's `prefers-color-scheme`. */
  system?: boolean | undefined
}

/** The attribute of `<html>` that shows a cookie. Throws unless it would hold the value as text. */
export function attributeFor(
  name: string,
  { attribute = `data-${name}` }: ReflectOptions = {},
): string {
  if (!/^[a-z][\w.-]*$/i.test(attribute) || /^(on|style$)/i.test(attribute)) {
    refuse(
      'invalid-attribute',
      name,
      'cannot be shown in that attribute. Pass a plain one, such as { attribute: "data-theme" }.',
    )
  }
  return attribute.toLowerCase()
}

/** Whether a value can be one class. Others are left out. */
export const isClass = (value: unknown): boolean =>
  value !== undefined && /^\S+$/.test(String(value))

/** The classes that the HTML may carry for another value, and that give way to the real one. */
export function rivalClasses(
  values: readonly unknown[] | undefined,
  fallback: unknown,
  options?: ReflectOptions,
): string[] {
  const classes = (values ?? [fallback]).filter(isClass).map(String)
  return options?.system ? [...new Set([...classes, 'light', 'dark'])] : classes
}
