// Shows each panel's code. That is the lines between `#region` and `#endregion` in the files that it names.
import { element } from '../element.ts'

const sources = import.meta.glob<string>('./*', { query: '?raw', import: 'default' })

async function excerptOf(file: string): Promise<HTMLElement> {
  const source = await sources[`./${file}`]!()
  const [, indent, lines] = /^( *)\/\/ #region\n(.*?)\n *\/\/ #endregion/ms.exec(source)!
  const code = element('code', lines!.replace(new RegExp(`^${indent}`, 'gm'), ''))
  return element('figure', element('figcaption', `playground/demo/${file}`), element('pre', code))
}

export async function showCode(): Promise<void> {
  for (const details of document.querySelectorAll<HTMLElement>('details[data-files]')) {
    details.append(...(await Promise.all(details.dataset.files!.split(' ').map(excerptOf))))
  }
}
