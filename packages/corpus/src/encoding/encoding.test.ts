import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { check, failure, latin1, read, readAtEveryBoundary, soup } from '../testing/read.ts';

const UNICODE = 'Café 😀 Жук\nsecond \ufffd line\n';

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  'knows %s by its mark',
  async (encoding) => {
    const content = iconv.encode(UNICODE.replaceAll('\n', '\r\n'), encoding, { addBOM: true });
    expect(await readAtEveryBoundary('a.txt', content)).toMatchObject({ texts: [UNICODE], warnings: [] });
  },
);

test.each([
  ['utf-16le', UNICODE],
  ['utf-16be', 'Съешь же ещё этих мягких булок'],
  ['windows-1252', '“Café” costs €3 – déjà vu'],
  ['windows-1252', 'the “CAFÉ” at the Hôtel de la Forêt, près du château où l’été a été très âpre'],
  ['windows-1251', 'Съешь же ещё этих мягких французских булок, да выпей чаю. Это просто пример текста.'],
  ['koi8-r', 'Съешь же еще этих мягких французских булок, да выпей чаю. Это просто пример текста.'],
  [
    'windows-1250',
    'Příliš žluťoučký kůň úpěl ďábelské ódy, a proto se při tom všichni přátelé velmi smáli, že je to pro ně dobré.',
  ],
  ['shift_jis', 'これは日本語のテキストです。文字コードを判定するための、短い文章です。'],
  ['gb18030', '这是一个中文的句子，我们用它来看一看程序能不能认出这个文件的编码。'],
  ['euc-kr', '이 문장은 한국어로 쓰여 있습니다. 이 파일의 인코딩을 알아내는 데 사용합니다.'],
])('guesses %s, and says so', async (encoding, text) => {
  expect(await readAtEveryBoundary('a.txt', iconv.encode(text, encoding))).toMatchObject({
    texts: [text],
    warnings: [`guessed the encoding of 1 file (--encoding sets it): a.txt: ${encoding}.`],
  });
});

test('--encoding overrides the guess', async () => {
  expect(await read('a.txt', latin1('\xe4\xe0'), { encoding: 'CP1251' })).toMatchObject({
    texts: ['да'],
    warnings: [],
  });
  expect((await read('a.txt', latin1('\xfe\xff\0a'), { encoding: 'utf-16' })).texts).toEqual(['a']);
  expect(await failure('a.txt', 'a', { encoding: 'klingon' })).toMatch(/^invalid_argument.*"klingon"/);
});

test('reads a stray byte after megabytes of UTF-8 as Windows-1252, and names the place', async () => {
  const before = 'é'.repeat(1_820_590);
  const { texts, warnings } = await read(
    'a.txt',
    Buffer.concat([Buffer.from(before), latin1('x\x92s '), Buffer.from('ж')]),
  );
  expect(texts[0] === `${before}x’s ж`).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/1 byte that is not UTF-8 .*a.txt, byte 3,641,181: 0x92/)]);
});

test('any bytes become valid UTF-8, with what was valid kept, at every chunk boundary', () => {
  const bytes = soup([...'a\x80\x9d\xa0\xbf\xc0\xc3\xe0\xed\xef\xf0\xf4\xff', '\xf0\x9f\x98\x80'], 10).map(
    latin1,
  );
  return check(bytes, 100, async (content) => {
    const { documents, warnings } = await readAtEveryBoundary(
      'a.txt',
      Buffer.concat([Buffer.from('\ufeff'), content]),
    );
    expect(isUtf8(documents[0].text)).toBe(true);
    expect(warnings.length).toBe(isUtf8(content) ? 0 : 1);
    expect(content.equals(documents[0].text)).toBe(isUtf8(content));
  });
});

test.each([
  ['utf-8', 'ab\n\xe9c', /line 2: 0xE9 at byte 3 is not valid utf-8/],
  ['utf-8', 'ab\xe2\x82', /0xE2 at byte 2/],
  ['utf-16le', 'a\0\n\0\0\xd8b\0', /line 2: a character is not valid/],
  ['utf-16be', '\0a\0', /the last character is not valid/],
  ['shift_jis', 'a\x82', /not valid shift_jis/],
])('never garbles what is not %s', async (encoding, content, message) => {
  expect(await readAtEveryBoundary('a.txt', latin1(content), { encoding, format: 'lines' })).toMatch(message);
});

test('line ends become LF, and lines are cut at them, at every chunk boundary', () =>
  check(
    fc.tuple(soup([...'aé\r\n'], 10), fc.constantFrom('text', 'lines')),
    100,
    async ([content, format]) => {
      const clean = content.replace(/\r\n?/g, '\n');
      const lines = clean === '' ? [] : clean.replace(/\n$/, '').split('\n');
      expect((await readAtEveryBoundary('a.txt', content, { format })).texts).toEqual(
        format === 'text' ? [clean] : lines,
      );
    },
  ));
