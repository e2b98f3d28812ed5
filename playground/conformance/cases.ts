import { formEncoding, pythonEncoding, rawEncoding, type Encoding } from 'livejar'

export const encodings: Record<string, Encoding | undefined> = {
  default: undefined,
  form: formEncoding,
  python: pythonEncoding,
  raw: rawEncoding,
}

const punctuation = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~\t\n']

/** The values that are sent. */
export const cases: string[] = [
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
  ...punctuation.map((character) => `a${character}b`),
  ...['café', '北京', '😀', ' padded ', '"quoted"', '100%', '%41', '\\054', 'YQ==', 'UTC+2'],
  '{"list":[1,2],"text":"a b"}',
]
